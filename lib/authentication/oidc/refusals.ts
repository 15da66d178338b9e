import { recordRefusal } from "@/lib/audit/refusals";
import { PROVIDER_TIMEOUT_MS } from "./discovery";
import { getWithRetries } from "./retry";

/** A refused token or sign-in. The reason is logged for the operator, and not told to the sender. */
export class Unusable extends Error {}

/** Anyone can cause one of these, so they are rate-limited in the log like other refusals. */
export function logRefusal(action: "jwt" | "directory", reason: string): Promise<void> {
  return recordRefusal(
    { account: null, viewing: null },
    { orgId: "", kind: "sign-in-failure", action, target: "", detail: reason.slice(0, 500), outsider: true },
  );
}

/**
 * `fetch` for next-auth, which has no time limit, and whose own errors omit the provider's message, such as that the
 * client secret has expired. Only discovery is tried again, because a code can be exchanged just once.
 */
export async function fetchAndLogErrors(address: Parameters<typeof fetch>[0], init?: RequestInit): Promise<Response> {
  const response =
    init?.method === "POST" || address instanceof Request
      ? await fetch(address, { ...init, signal: AbortSignal.timeout(PROVIDER_TIMEOUT_MS) })
      : await getWithRetries(String(address), address, init?.headers, performance.now() + PROVIDER_TIMEOUT_MS);
  if (!response.ok) {
    const body: unknown = await response
      .clone()
      .json()
      .catch(() => null);
    await logRefusal("directory", `${response.url} answered ${response.status}. ${describeOAuthError(body)}`);
  }
  return response;
}

/** Okta writes some of its errors with names of its own. */
export function describeOAuthError(body: unknown): string {
  const { error, error_description, errorCode, errorSummary } = Object(body) as Record<string, unknown>;
  return [error, error_description, errorCode, errorSummary].filter((part) => typeof part === "string").join(": ");
}
