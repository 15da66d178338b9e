import { crossSiteProblem } from "@/lib/authz-next/cross-site";
import { runGuarded } from "@/lib/authz-next/run-guarded";
import { ownOrigin } from "@/lib/base/origin";
import { Problem, missing } from "@/lib/base/problem";
import type { Gate } from "@/lib/endpoints/gate";
import { site } from "@/lib/features/site/gates";
import { checksFor } from "./checks";
import { type Location, locate } from "./locate";
import { checkQuery } from "./page-query";

export interface EarlyCheck {
  /** Whether the response is a page for a person, and not data for a program. */
  readonly page: boolean;
  readonly problem: Problem | null;
  /** The gate that was checked, if any. */
  readonly gate?: Gate;
}

/**
 * The proxy's early check of a request. It runs the same checks as the guards but passes them no result. Each guard
 * checks again, so every endpoint is just as safe without the proxy.
 */
export async function checkEarly(
  method: string,
  { pathname, searchParams }: Pick<URL, "pathname" | "searchParams">,
  headers: Headers,
): Promise<EarlyCheck> {
  const location = locate(pathname);
  const kind = location?.registeredRoutes[0]?.kind ?? (pathname.startsWith("/api/") ? "route" : "page");
  const page = kind === "page";

  // A server action is posted to whichever page shows its form, so the address doesn't identify the action's rule.
  if (page && method === "POST") {
    // Next.js would refuse another origin too, but with a 500 instead of a 403.
    const problem = crossSiteProblem(method, headers, ownOrigin(headers));
    return { page: problem === null, problem };
  }

  const registered = location?.registeredRoutes.find((one) => one.method === (method === "HEAD" ? "GET" : method));
  // Leave a GET to the route's own guard. It gives the same answer, and refusing here would save neither reading a body
  // nor rendering a page. The exception is a percent-encoded address: Next.js doesn't decode fixed segments, so such a
  // request may never reach the guard.
  const reachesItsGuard = registered?.kind === "route" && !pathname.includes("%");
  if (reachesItsGuard && registered.method === "GET") return { page, problem: null };

  const org = /^\/(?:o|api\/orgs)\/([^/]+)/.exec(pathname)?.[1];
  const gate = registered?.gate ?? (org === undefined ? site.unknown : site.unknownInOrganization);
  const params = location?.params ?? (org === undefined ? {} : { org });
  const result = await runGuarded(checksFor({ kind, method, headers }, gate, params), () => {
    // Deny by default: an address that isn't in the catalog isn't served, even if a file for it exists.
    if (registered === undefined) throw location ? wrongMethod(method, location) : missing();
    if (page) checkQuery(gate, searchParams);
  });
  return { page, problem: result.ok ? null : result.problem, gate };
}

function wrongMethod(method: string, { registeredRoutes }: Location): Problem {
  const allow = registeredRoutes.flatMap((registered) =>
    registered.method === "GET" ? ["GET", "HEAD"] : registered.method,
  );
  return new Problem(405, `This address does not take ${method}.`, { allow });
}
