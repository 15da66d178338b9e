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
  /** Whether a person is looking at the answer, rather than a program. */
  readonly page: boolean;
  readonly problem: Problem | null;
  /** The gate that was asked, if any was. */
  readonly gate?: Gate;
}

// #region check-early
/**
 * The proxy's early look at a request. It runs the same checks as the guards, and passes them
 * nothing: each guard asks again, so every endpoint is as safe without it.
 */
export async function checkEarly(
  method: string,
  { pathname, searchParams }: Pick<URL, "pathname" | "searchParams">,
  headers: Headers,
): Promise<EarlyCheck> {
  const location = locate(pathname);
  const kind = location?.registeredRoutes[0]?.kind ?? (pathname.startsWith("/api/") ? "route" : "page");
  const page = kind === "page";

  // A server action is posted to whichever page shows its form, so the address says nothing of its rule.
  if (page && method === "POST") {
    // Next.js would refuse another origin too, but as a fault of its own.
    const problem = crossSiteProblem(method, headers, ownOrigin(headers));
    return { page: problem === null, problem };
  }

  const registered = location?.registeredRoutes.find((one) => one.method === (method === "HEAD" ? "GET" : method));
  // The route's own guard gives the same answer, and there is no body or page to spare. Asking here would only repeat its query.
  // Next.js does not decode a fixed segment, so a percent-encoded address may never reach that guard.
  const reachesItsGuard = registered?.kind === "route" && !pathname.includes("%");
  if (reachesItsGuard && registered.method === "GET") return { page, problem: null };

  const org = /^\/(?:o|api\/orgs)\/([^/]+)/.exec(pathname)?.[1];
  const gate = registered?.gate ?? (org === undefined ? site.unknown : site.unknownInOrganization);
  const params = location?.params ?? (org === undefined ? {} : { org });
  const result = await runGuarded(checksFor({ kind, method, headers }, gate, params), () => {
    // What is not registered is not served, even if a file for it exists.
    if (registered === undefined) throw location ? wrongMethod(method, location) : missing();
    if (page) checkQuery(gate, searchParams);
  });
  return { page, problem: result.ok ? null : result.problem, gate };
}
// #endregion

function wrongMethod(method: string, { registeredRoutes }: Location): Problem {
  const allow = registeredRoutes.flatMap((registered) =>
    registered.method === "GET" ? ["GET", "HEAD"] : registered.method,
  );
  return new Problem(405, `This address does not take ${method}.`, { allow });
}
