import { type Caller, resolveCaller } from "@/lib/auth/caller";
import { missing } from "@/lib/base/problem";
import { db, transaction } from "@/lib/db";

type Work<Result> = (caller: Caller) => Promise<Result>;

/** The lock that a transaction holds, so that a write within a write does not take it again. */
const locks = new WeakMap<object, { readonly caller: Caller; readonly increment: number }>();

/** Checks, changes and audits in one transaction. `work` must use the caller that it is given. */
export function write<Result>(caller: Caller, work: Work<Result>): Promise<Result> {
  return exclusively(caller, 0, work);
}

/** A write that changes what someone may do. */
export function changeAccess<Result>(caller: Caller, work: Work<Result>): Promise<Result> {
  return exclusively(caller, 1, work);
}

// #region write
/**
 * Updating the organization's row makes its writes take turns, on both databases and across
 * processes, so nothing that `work` reads can change before it commits. If anyone's access changed
 * while this request waited, the caller is read again: of two owners demoting each other, the
 * second is no longer an owner.
 */
function exclusively<Result>(caller: Caller, increment: 0 | 1, work: Work<Result>): Promise<Result> {
  return transaction(async () => {
    if (caller.id === null) throw missing();
    const held = locks.get(db());
    if (
      held?.caller.credential === caller.credential &&
      held.caller.orgId === caller.orgId &&
      held.increment >= increment
    ) {
      return work(held.caller);
    }
    const { accessVersion } = await db().organization.update({
      where: { id: caller.orgId },
      data: { accessVersion: { increment } },
      select: { accessVersion: true },
    });
    const stale = accessVersion - increment !== caller.org.accessVersion;
    const current = stale ? await resolveCaller(caller.credential, caller.org.slug) : caller;
    if (current.id === null) throw missing();
    locks.set(db(), { caller: current, increment });
    return work(current);
  });
}
// #endregion

/** Spread into an update's `data`. */
export const NEXT_VERSION = { version: { increment: 1 } } as const;
