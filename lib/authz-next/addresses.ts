/** The request header in which the proxy tells a page its own address, which Next.js does not. */
export const RETURN_TO_HEADER = "x-return-to";

/** The origin that the browser sees. Taken from headers, as `request.url` turns 127.0.0.1 into localhost. */
export function originOf(headers: Headers): string | undefined {
  const first = (name: string): string | undefined => headers.get(name)?.split(",")[0]?.trim();
  const scheme = first("x-forwarded-proto") === "https" ? "https" : "http";
  return parseUrl(`${scheme}://${first("x-forwarded-host") ?? first("host") ?? ""}`)?.origin;
}

/** The path and query of an address on this site. Anything that would leave the site becomes "/". */
export function localPath(address: string | null | undefined, origin: string): string {
  const url = parseUrl(address ?? "/", origin);
  return url?.origin === origin && /^\/(?!\/)/.test(url.pathname) ? url.pathname + url.search : "/";
}

export function withCallbackUrl(signInUrl: string, returnTo: string): string {
  const query = new URLSearchParams({ callbackUrl: returnTo }).toString();
  return `${signInUrl}${signInUrl.includes("?") ? "&" : "?"}${query}`;
}

function parseUrl(address: string, base?: string): URL | undefined {
  return URL.canParse(address, base) ? new URL(address, base) : undefined;
}
