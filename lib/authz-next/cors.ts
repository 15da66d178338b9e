import { isJson } from "./body";
import { neverStored } from "./responses";

/** The other sites whose scripts may call your route handlers. `cookies` lets them do so as the signed-in user. */
export type Cors =
  | { readonly origins: readonly string[]; readonly cookies?: boolean }
  | { readonly origins: "*"; readonly cookies?: false };

/** The same, checked, with each origin written as a browser sends it. */
export interface AllowedOrigins {
  readonly origins: readonly string[];
  readonly cookies: boolean;
}

export function allowedOrigins({ origins, cookies }: Cors = { origins: [] }): AllowedOrigins {
  const given = [origins].flat();
  if (given.includes("*") && cookies) {
    throw new TypeError(
      `cors can't have both "*" and cookies, as any site could act for your users. List the origins.`,
    );
  }
  return { origins: given.map((one) => (one === "*" ? one : exactOrigin(one))), cookies: cookies === true };
}

function exactOrigin(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url === undefined || url.href !== `${url.origin}/` || url.host.includes("*")) {
    throw new TypeError(`cors has "${text}", which is not an origin. Write it like "https://app.example.com".`);
  }
  return url.origin;
}

/** The value of Access-Control-Allow-Origin for a request, if its origin is allowed. */
function allowedAs({ origins }: AllowedOrigins, headers: Headers): string | undefined {
  const origin = headers.get("origin");
  if (origin === null) return undefined;
  return origins.find((one) => one === "*" || one === origin);
}

/** A browser sends no credentials with a preflight, so it is answered for the origin alone. */
export function preflightResponse(allowed: AllowedOrigins, { method, headers }: Request): Response | undefined {
  const asked = headers.get("access-control-request-method");
  if (method !== "OPTIONS" || asked === null || allowedAs(allowed, headers) === undefined) return undefined;
  const granted = {
    "access-control-allow-methods": asked,
    "access-control-allow-headers": headers.get("access-control-request-headers") ?? "",
    "access-control-max-age": "600",
  };
  return neverStored(new Response(null, { status: 204, headers: granted }));
}

/** Whether a write from another site may go on. */
export function mayWriteAcrossSites(allowed: AllowedOrigins, { method, headers }: Request, caller: unknown): boolean {
  if (allowedAs(allowed, headers) === undefined) return false;
  if (allowed.cookies) return true;
  // A browser sends a plain POST without a preflight, and attaches its cookies or a remembered password to it.
  const hadPreflight =
    method !== "POST" || isJson(headers.get("content-type")) || /^bearer /i.test(headers.get("authorization") ?? "");
  return !headers.has("cookie") && (hadPreflight || caller === null);
}

export function withCorsHeaders(allowed: AllowedOrigins, { headers }: Request, response: Response): Response {
  const origin = allowedAs(allowed, headers);
  if (origin === undefined) return response;
  response.headers.set("access-control-allow-origin", origin);
  response.headers.append("vary", "Origin");
  if (allowed.cookies) response.headers.set("access-control-allow-credentials", "true");
  else response.headers.delete("access-control-allow-credentials");
  return response;
}
