import type { Caller } from "@/lib/access";
import { withoutTemporaryRoles } from "@/lib/access/temporary";
import { beforeCommit, withHint, write } from "@/lib/writes/write";

export {
  /** @deprecated Use `NEXT_VERSION` from `@/lib/db/prisma`. */
  NEXT_VERSION,
} from "@/lib/db/prisma";
export {
  /** @deprecated Use `write` from `@/lib/writes/write`. */
  write,
} from "@/lib/writes/write";

type Work<Result> = (caller: Caller) => Promise<Result>;

/** @deprecated Declare the action as "gives" in the resource's `decidesAccess`. */
export function changeAccess<Result>(caller: Caller, work: Work<Result>): Promise<Result> {
  return revokeAccess(caller, (caller) =>
    work(withoutTemporaryRoles(caller)).catch((error: unknown) => {
      throw caller.permanent === null ? error : withHint(error);
    }),
  );
}

/** @deprecated Declare the action as "takes" in the resource's `decidesAccess`. */
export function revokeAccess<Result>(caller: Caller, work: Work<Result>, { stepUp = true } = {}): Promise<Result> {
  return write(caller, (caller) => {
    beforeCommit(() => Promise.resolve({ effect: stepUp ? "takes" : "logged" }));
    return work(caller);
  });
}
