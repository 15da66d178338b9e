import { factsOf } from "../authz/schema";
import { isPlain } from "./arguments";
import { type Around, Call } from "./call";
import { isExtended, unextended } from "./client";
import { Clash } from "./errors";
import { noPolicy } from "./model";
import { sizeOf } from "./nested-data";
import { OPERATIONS, type Operation, type Plan, planFor } from "./operations";
import type { Prisma } from "./prisma";
import { withoutUndefined } from "./selection";
import { exists } from "./send";
import type { Session } from "./session";
import { atomically, fromOneState, noteIndivisible, timeFor } from "./transaction";
import { scopedFilter } from "./where";

export type Arguments = [unknown, unknown, unknown];

/** Runs one query: a read, a single write, or several single writes in a transaction. */
export function perform(session: Session, name: string, method: string, args: Arguments): Promise<unknown> {
  const { scope, caller, models, withPrisma } = session;
  const plan = planFor(method, factsOf(scope.schema, name), args[0]);
  if (plan)
    return scope.aroundTransaction(caller, () => withPrisma((prisma) => runPlan(session, prisma, plan, name, args[0])));

  const { run, action } = OPERATIONS.get(method) as Operation;
  if (action === undefined) {
    return withPrisma((prisma) => fromOneState(prisma, (reader) => run(reader, models(prisma, caller)(name), ...args)));
  }
  // Only `aroundWrite` has any use for a description of the write.
  if (!scope.aroundWrite) return withPrisma((prisma) => run(prisma, models(prisma, caller)(name), ...args));
  const { action: named, data } = isPlain(args[0]) ? args[0] : {};
  const fields = action === "update" && isPlain(data) ? Object.keys(withoutUndefined(data)) : [];
  return wrapped(session, { model: name, action: typeof named === "string" ? named : action, fields }, (current) =>
    withPrisma((prisma) => run(prisma, models(prisma, current)(name), ...args)),
  );
}

function wrapped<Result>(
  { scope, caller, enforced }: Session,
  write: Parameters<Around>[0],
  run: (caller: unknown) => Promise<Result>,
): Promise<Result> {
  const { policy } = enforced.get(write.model) ?? noPolicy(write.model);
  return scope.aroundWrite ? scope.aroundWrite({ ...write, caller, policy }, run) : run(caller);
}

const MAX_CLASHES = 10;

async function runPlan(session: Session, prisma: Prisma, plan: Plan, name: string, args: unknown): Promise<unknown> {
  const models = session.models(prisma, session.caller);
  const around: Around = (write, run) => wrapped(session, write, (caller) => run(session.models(prisma, caller)));
  const work = (transaction: Prisma): Promise<unknown> => {
    // Only the app's own code could catch a step's error and go on.
    if (!session.scope.aroundWrite && !isExtended(prisma)) noteIndivisible(transaction);
    return plan(new Call(transaction, models, session.scope.aroundWrite && around), name, args);
  };

  for (let attempt = 1; ; attempt++) {
    try {
      return await atomically(prisma, work, timeFor(prisma, sizeOf(args)));
    } catch (error) {
      if (!(error instanceof Clash)) throw error;
      const model = models(error.model);
      const isThere = await exists(unextended(prisma), model, scopedFilter(model, error.where));
      if (!isThere || attempt === MAX_CLASHES) throw error.cause;
    }
  }
}
