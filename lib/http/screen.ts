import { Problem, missing } from "@/lib/base/problem";
import { site } from "@/lib/features/site/gates";
import { enter, identify } from "./enter";
import { type Attempt, settle } from "./failure";
import { forgery } from "./forgery";
import { type Location, locate } from "./locate";
import { checkQuery } from "./page-query";

export interface Screening {
  /** Whether a person is looking at the answer, rather than a program. */
  readonly page: boolean;
  readonly problem: Problem | null;
}

// #region screen
/**
 * The proxy's early look at a request. It runs the same `enter` as the guards, and passes them
 * nothing: each guard asks again, so every endpoint is as safe without it.
 */
export async function screen(
  method: string,
  { pathname, searchParams }: Pick<URL, "pathname" | "searchParams">,
  headers: Headers,
): Promise<Screening> {
  const location = locate(pathname);
  const door = location?.mounts[0]?.door ?? (pathname.startsWith("/api/") ? "route" : "page");
  const page = door === "page";

  // A server action is posted to whichever page shows its form, so the address says nothing of its rule.
  if (page && method === "POST") {
    // Next.js would refuse another origin too, but as a fault of its own.
    const problem = forgery(method, headers);
    return { page: problem === null, problem };
  }

  const mount = location?.mounts.find((one) => one.method === (method === "HEAD" ? "GET" : method));
  const org = /^\/(?:o|api\/orgs)\/([^/]+)/.exec(pathname)?.[1];
  const gate = mount?.gate ?? (org === undefined ? site.unknown : site.unknownInOrganization);
  const params = location?.params ?? (org === undefined ? {} : { org });
  const attempt: Attempt = { gate, params };
  try {
    enter(attempt, await identify(door, gate, params, headers), method, headers);
    // What is not registered is not served, even if a file for it exists.
    if (mount === undefined) throw location ? wrongMethod(method, location) : missing();
    if (page) checkQuery(gate, searchParams);
    return { page, problem: null };
  } catch (error) {
    return { page, problem: await settle(error, attempt) };
  }
}
// #endregion

function wrongMethod(method: string, { mounts }: Location): Problem {
  const allow = mounts.flatMap((mount) => (mount.method === "GET" ? ["GET", "HEAD"] : mount.method));
  return new Problem(405, `This address does not take ${method}.`, { allow });
}
