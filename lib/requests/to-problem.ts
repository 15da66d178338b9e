import type { Caller } from "@/lib/access";
import { lastLineOf, log } from "@/lib/base/log";
import { Problem, conflict } from "@/lib/base/problem";
import { isDuplicate, isUnavailable } from "@/lib/db/errors";
import type { Endpoint } from "@/lib/resources";
import { hideFromOutsiders } from "@/lib/resources/may-use";

/** The same for a link that was used, was withdrawn, has expired or never existed. */
export const LINK_NOT_VALID = "This link is no longer valid.";

/** An invitation's, a reset's, a verification's or a shared document's. */
export function isSecretLink({ route }: Endpoint): boolean {
  return route.includes("/[secret]");
}

/** Turns a thrown error into what the caller is told. `caller` is null if they weren't identified yet. */
export function toProblem(error: unknown, caller: Caller | null, endpoint: Endpoint): Problem {
  if (!(error instanceof Problem)) return unexpected(error);
  if (error.status === 404 && isSecretLink(endpoint)) return new Problem(404, LINK_NOT_VALID);
  return caller === null ? error : hideFromOutsiders(caller, endpoint, error);
}

function unexpected(error: unknown): Problem {
  if (isDuplicate(error)) return conflict("That already exists.");
  const reason = error instanceof Error ? lastLineOf(error) : "unknown";
  if (isUnavailable(error)) {
    log.error({ event: "database.unavailable", reason });
    return new Problem(503, "The database is not answering. Try again in a moment.", { retryAfterSeconds: 2 });
  }
  log.error({ event: "fault", reason, stack: error instanceof Error ? error.stack?.match(/^ +at .*/gm) : undefined });
  return new Problem(500, "Something went wrong on our side.");
}
