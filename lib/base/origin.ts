import { settings } from "./settings";

/** The origin that the browser sees. Taken from headers, as `request.url` turns 127.0.0.1 into localhost. */
export function ownOrigin(headers: Headers): string {
  const { origin, port } = settings();
  if (origin) return origin;
  const first = (name: string): string | undefined => headers.get(name)?.split(",")[0]?.trim();
  const scheme = first("x-forwarded-proto") === "https" ? "https" : "http";
  return (
    URL.parse(`${scheme}://${first("x-forwarded-host") ?? first("host") ?? ""}`)?.origin ?? `http://localhost:${port}`
  );
}

/** The path and query of an address on this site. Anything that would leave the site becomes "/". */
export function localPath(address: string | null | undefined, origin: string): string {
  const url = URL.parse(address ?? "/", origin);
  return url?.origin === origin && /^\/(?!\/)/.test(url.pathname) ? url.pathname + url.search : "/";
}

export function signInPath(returnTo: string): string {
  return `/sign-in?${new URLSearchParams({ callbackUrl: returnTo }).toString()}`;
}

/** The caller's network address: the last hop, which the server or a trusted reverse proxy wrote. */
export function clientAddress(headers: Headers): string {
  return headers.get("x-forwarded-for")?.split(",").at(-1)?.trim() ?? "unknown";
}
