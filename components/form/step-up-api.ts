import type { FieldError } from "@/lib/base/problem";
import type { StepUpStatus } from "@/lib/features/step-up/schema";

// These call the API and not a server action, which would render the page again.

const POLL_MS = 1000;
/** After that, a confirmation is more likely meant for something else than for this form. */
const GIVE_UP_MS = 5 * 60_000;

const addressIn = (org: string): string => `/api/orgs/${org}/step-up`;

/** Null if it can't be read just now. */
export async function readStepUp(org: string): Promise<StepUpStatus | null> {
  const response = await fetch(addressIn(org)).catch(() => null);
  return response?.ok ? ((await response.json()) as StepUpStatus) : null;
}

/** Returns why the password was refused, or null if it was accepted. */
export async function sendPassword(org: string, password: unknown): Promise<string | null> {
  try {
    const headers = { "content-type": "application/json" };
    const response = await fetch(addressIn(org), { method: "POST", headers, body: JSON.stringify({ password }) });
    if (response.ok) return null;
    const { errors, detail } = (await response.json()) as { errors?: FieldError[]; detail: string };
    return errors?.[0]?.message ?? detail;
  } catch {
    return "The server could not be reached. Check your connection and try again.";
  }
}

/** Calls `then` once, when this browser has confirmed in another tab. Returns a function that stops waiting. */
export function whenConfirmed(org: string, then: () => void): () => void {
  const stop = new AbortController();
  const over = AbortSignal.any([stop.signal, AbortSignal.timeout(GIVE_UP_MS)]);
  const load = async (): Promise<void> => {
    const status = await readStepUp(org);
    if (over.aborted) return;
    if (status?.confirmedUntil) then();
    else setTimeout(() => void load(), POLL_MS);
  };
  setTimeout(() => void load(), POLL_MS);
  return () => stop.abort();
}
