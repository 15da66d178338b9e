import { ownOrigin } from "@/lib/base/origin";
import { Problem } from "@/lib/base/problem";

// #region forgery
/**
 * A browser attaches the cookie whichever site asked for the request, but it also says who asked,
 * in headers that no page can set. A program that sends neither header has no victim's cookie.
 */
export function refuseForgery(method: string, headers: Headers): void {
  if (method === "GET" || method === "HEAD") return;
  const site = headers.get("sec-fetch-site");
  const origin = headers.get("origin");
  if (
    (site !== null && site !== "same-origin" && site !== "none") ||
    (origin !== null && origin !== ownOrigin(headers))
  ) {
    throw new Problem(403, "This request came from another site.", { rule: "same origin" });
  }
}
// #endregion
