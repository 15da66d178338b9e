import { recordRefusal } from "@/lib/audit/refusals";
import type { Caller } from "@/lib/auth/caller";
import { log } from "@/lib/base/log";
import { Problem, conflict } from "@/lib/base/problem";
import { isDuplicate, isUnavailable } from "@/lib/db/errors";
import { type Gate, type Params, hideFromOutsiders, isInOrganization } from "@/lib/endpoints/gate";

export interface Attempt {
  readonly gate: Gate;
  readonly params: Params;
  /** Missing if the failure came before the caller was known. */
  caller?: Caller;
}

/** Turns whatever was thrown into the problem that the caller is told of, and audits it if it is a refusal. */
export async function settle(error: unknown, { gate, params, caller }: Attempt): Promise<Problem> {
  if (!(error instanceof Problem)) return unexpected(error);
  if (caller === undefined) return error;

  const problem = hideFromOutsiders(caller, gate, error);
  if ([401, 403, 404].includes(problem.status)) {
    await recordRefusal(caller, {
      orgId: caller.orgId,
      kind: "refusal",
      action: gate.route,
      // An address outside an organization can hold a secret, such as an invitation's.
      target: isInOrganization(gate)
        ? Object.values(params)
            .join("/")
            .replace(/[^\w./-]/g, "?")
            .slice(0, 200)
        : "",
      detail: [problem.status, problem.details.rule].filter(Boolean).join(" "),
      outsider: caller.id === null,
    });
  }
  return problem;
}

function unexpected(error: unknown): Problem {
  if (isDuplicate(error)) return conflict("That already exists.");
  // Prisma's messages quote the query, and with it people's data. Their last line is the cause.
  const reason = error instanceof Error ? error.message.trim().split("\n").at(-1) : "unknown";
  if (isUnavailable(error)) {
    log.error({ event: "database.unavailable", reason });
    return new Problem(503, "The database is not answering. Try again in a moment.", { retryAfterSeconds: 2 });
  }
  log.error({ event: "fault", reason, stack: error instanceof Error ? error.stack?.match(/^ +at .*/gm) : undefined });
  return new Problem(500, "Something went wrong on our side.");
}
