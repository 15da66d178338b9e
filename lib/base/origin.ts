import { originOf, withCallbackUrl } from "@/lib/authz-next/addresses";
import { settings } from "./settings";

export { localPath } from "@/lib/authz-next/addresses";

/** The origin that the browser sees. */
export function ownOrigin(headers: Headers): string {
  const { origin, port } = settings();
  return origin || (originOf(headers) ?? `http://localhost:${port}`);
}

export function signInPath(returnTo: string): string {
  return withCallbackUrl("/sign-in", returnTo);
}

/** The caller's network address: the last hop, which the server or a trusted reverse proxy wrote. */
export function clientAddress(headers: Headers): string {
  return headers.get("x-forwarded-for")?.split(",").at(-1)?.trim() ?? "unknown";
}

/**
 * An absolute link for use outside the request, as in an email. It never uses the `Host` header, or an attacker could
 * make a reset link point at their own site.
 */
export function trustedUrl(path: string): string {
  const { origin, port } = settings();
  return (origin ?? `http://localhost:${port}`) + path;
}
