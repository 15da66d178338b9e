import { PLAN_RULE } from "@/lib/access/plan-rules";
import { stepUpPolicy } from "@/lib/access/step-up";
import { withoutTemporaryRoles } from "@/lib/access/temporary";
import { type Caller, resolveCaller } from "@/lib/auth/caller";
import { lockOrganization } from "@/lib/auth/lock";
import { Problem, missing } from "@/lib/base/problem";
import { db, transaction } from "@/lib/db";
import { authorize } from "./authorize";

type Work<Result> = (caller: Caller) => Promise<Result>;

/** The lock that a transaction holds, so that a write within a write does not take it again. */
const locks = new WeakMap<object, { readonly caller: Caller; readonly increment: number }>();

/** Checks, changes and audits in one transaction. `work` must use the caller that it is given. */
export function write<Result>(caller: Caller, work: Work<Result>): Promise<Result> {
  return withOrganizationLock(caller, 0, work);
}

/**
 * A write that changes what someone may do. Such a change outlasts any temporary role, so `work` gets the caller
 * without their temporary roles, and no check inside it can rely on one.
 */
export function changeAccess<Result>(caller: Caller, work: Work<Result>): Promise<Result> {
  return revokeAccess(caller, (caller) =>
    work(withoutTemporaryRoles(caller)).catch((error: unknown) => {
      throw caller.permanent === null ? error : withHint(error);
    }),
  );
}

/** A change of access that can only take it away, such as revoking a token. A temporary role counts here. */
export function revokeAccess<Result>(caller: Caller, work: Work<Result>, { stepUp = true } = {}): Promise<Result> {
  return withOrganizationLock(caller, 1, async (caller) => {
    const result = await work(caller);
    // Step-up is checked last, so that nobody re-authenticates only to get a 404. A refusal rolls the change back.
    if (stepUp) authorize(caller, stepUpPolicy, "make", { orgId: caller.orgId });
    return result;
  });
}

/** Without this, a temporary admin would be told that they lack a permission which they can see that they have. */
function withHint(error: unknown): unknown {
  if (!(error instanceof Problem) || error.status !== 403) return error;
  if (error.details.rule === PLAN_RULE || error.details.rule === "step-up") return error;
  return new Problem(403, `${error.message} Your temporary roles don't count here.`, error.details);
}

/**
 * Updating the organization's row serializes its writes, on both databases and across processes, so nothing that `work`
 * reads can change before it commits. If anyone's access changed while this request waited, the caller is read again.
 * So when two owners demote each other, the second one is no longer an owner.
 */
function withOrganizationLock<Result>(caller: Caller, increment: 0 | 1, work: Work<Result>): Promise<Result> {
  return transaction(async () => {
    if (caller.id === null) throw missing();
    const held = locks.get(db());
    if (
      held?.caller.credential === caller.credential &&
      held.caller.orgId === caller.orgId &&
      held.increment >= increment
    ) {
      // If an outer step removed the caller's temporary roles, they stay removed.
      return work(caller.permanent === null ? withoutTemporaryRoles(held.caller) : held.caller);
    }
    const { accessVersion } = await lockOrganization(caller.orgId, increment);
    const stale = accessVersion - increment !== caller.org.accessVersion;
    const current = stale ? await resolveCaller(caller.credential, caller.org.slug, caller.now) : caller;
    if (current.id === null) throw missing();
    locks.set(db(), { caller: current, increment });
    return work(current);
  });
}

export { NEXT_VERSION } from "@/lib/db/version";
