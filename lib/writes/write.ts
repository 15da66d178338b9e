import { type Caller, type CallerWithId, authorize, idOf, withoutTemporaryRoles } from "@/lib/access";
import { PLAN_RULE } from "@/lib/access/plan-rules";
import { stepUpPolicy } from "@/lib/access/step-up";
import { Problem, missing } from "@/lib/base/problem";
import { loadCaller } from "@/lib/callers/load-caller";
import { type Organization, prisma, transaction, underSavepoint } from "@/lib/db/prisma";
import type { Affected, Effect } from "./declarations";
import { keepInvariants } from "./invariants";

/** A change of access, as far as the steps before the commit need to know it. */
export interface AccessEffect {
  readonly effect: Effect;
  readonly affects?: Affected;
}

interface OpenWrite {
  readonly caller: CallerWithId;
  /** One for each change so far. Each writes its audit rows, and says what it did to access. */
  readonly steps: (() => Promise<AccessEffect | void>)[];
}

/** By transaction. */
const open = new WeakMap<object, OpenWrite | undefined>();

class GivesAccess extends Error {}

/**
 * The one write path: lock, `work`, audit, invariants, step-up, commit. Every writing endpoint and every write through
 * `db` runs in it. `work` checks and changes through `db`, as the caller that it is given. It may be undone and run a
 * second time, so it must change nothing outside the database.
 */
export function write<Result>(caller: Caller, work: (caller: CallerWithId) => Promise<Result>): Promise<Result> {
  const outer = open.get(prisma());
  if (outer?.caller.credential === caller.credential && outer.caller.orgId === caller.orgId) {
    return joinWrite(outer, caller, work);
  }
  return transaction(async () => {
    const current = await lockFor(caller);
    if (current.permanent === null) return run(current, work);
    try {
      return await underSavepoint(() => run(current, work));
    } catch (error) {
      if (!(error instanceof GivesAccess)) throw isEscalation(error) ? withHint(error) : error;
      // What it gave would outlast the caller's temporary roles. So it has been undone, and must pass without them.
      return run(withoutTemporaryRoles(current), work).catch((error: unknown) => Promise.reject(withHint(error)));
    }
  });
}

/**
 * Updating the organization's row serializes its writes, on both databases and across processes, so nothing that a write
 * reads can change before it commits. An increment tells the writes that are waiting that access has changed.
 */
export function lockOrganization(
  orgId: string,
  increment: 0 | 1,
): Promise<Pick<Organization, "plan" | "accessVersion">> {
  return prisma().organization.update({
    where: { id: orgId },
    data: { accessVersion: { increment } },
    select: { plan: true, accessVersion: true },
  });
}

/** If anyone's access changed while this request waited for the lock, its caller is read again. */
async function lockFor(caller: Caller): Promise<CallerWithId> {
  if (caller.id === null) throw missing();
  if (caller.account === null) throw new TypeError("Only the caller of a request can write: the log must name them.");
  const { accessVersion } = await lockOrganization(caller.orgId, 0);
  const isStale = accessVersion !== caller.org.accessVersion;
  const current = isStale ? await loadCaller(caller.credential, caller.org.slug, caller.now) : caller;
  return { ...current, id: idOf(current) };
}

async function run<Result>(caller: CallerWithId, work: (caller: CallerWithId) => Promise<Result>): Promise<Result> {
  const mine: OpenWrite = { caller, steps: [] };
  const anothers = open.get(prisma());
  open.set(prisma(), mine);
  const result = await work(caller).finally(() => open.set(prisma(), anothers));

  const changes: AccessEffect[] = [];
  for (const step of mine.steps) {
    const change = await step();
    if (change) changes.push(change);
  }
  if (changes.length === 0) return result;

  if (caller.permanent !== null && changes.some(({ effect }) => effect === "gives")) throw new GivesAccess();
  await keepInvariants(
    caller,
    changes.flatMap(({ affects }) => affects ?? []),
  );
  // Step-up is checked last, so that nobody signs in again only to get a 404.
  if (changes.some(({ effect }) => effect !== "logged"))
    authorize(caller, stepUpPolicy, "make", { orgId: caller.orgId });
  await lockOrganization(caller.orgId, 1);
  return result;
}

/** A write within a write is part of it. If the inner one fails, the database undoes it, and so its steps go too. */
async function joinWrite<Result>(
  { caller: locked, steps }: OpenWrite,
  caller: Caller,
  work: (caller: CallerWithId) => Promise<Result>,
): Promise<Result> {
  const { length } = steps;
  try {
    return await work(caller.permanent === null ? withoutTemporaryRoles(locked) : locked);
  } catch (error) {
    steps.length = length;
    throw error;
  }
}

/** Adds a step to the open write. The scoped client's hook does this. So must code that changes access without `db`. */
export function beforeCommit(step: OpenWrite["steps"][number]): void {
  const mine = open.get(prisma());
  if (mine === undefined) throw new TypeError("This must be called inside write().");
  mine.steps.push(step);
}

function isEscalation(error: unknown): boolean {
  return (
    error instanceof Problem &&
    error.details.rule === "no escalation" &&
    error.details.explanation?.action !== "view-as"
  );
}

/** Without this, a temporary admin would be told that they lack a permission which they can see that they have. */
export function withHint(error: unknown): Error {
  if (!(error instanceof Problem) || error.status !== 403) return error as Error;
  if (error.details.rule === PLAN_RULE || error.details.rule === "step-up") return error;
  return new Problem(403, `${error.message} Your temporary roles don't count here.`, error.details);
}
