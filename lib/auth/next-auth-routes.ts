import { Auth } from "@auth/core";
import { ownOrigin } from "@/lib/base/origin";
import { tooMany } from "@/lib/base/problem";
import { authConfig } from "./next-auth";
import { THROTTLE_SECONDS } from "./throttle";

/**
 * Serves /api/auth/*. next-auth's own handler builds its redirects from `request.url`, where
 * Next.js has put localhost for 127.0.0.1 and the inner address for a reverse proxy's. This
 * gives the same function the address that the browser used.
 */
export async function serveAuth(request: Request, body: Uint8Array<ArrayBuffer> | null): Promise<Response> {
  const { method, headers } = request;
  const { pathname, search } = new URL(request.url);
  const response = await Auth(
    new Request(ownOrigin(headers) + pathname + search, { method, headers, body }),
    authConfig(headers),
  );

  if (
    method === "POST" &&
    (response.headers.get("location") ?? (await response.clone().text())).includes("code=throttled")
  ) {
    throw tooMany("Too many failed attempts. Try again later.", THROTTLE_SECONDS);
  }
  // A copy, since next-auth's error redirects have headers that cannot be added to.
  return new Response(response.body, response);
}
