import { isInTransaction } from "./client";
import { rethrow } from "./errors";
import { LazyQuery } from "./lazy-query";
import type { Prisma } from "./prisma";
import { inTransaction } from "./savepoint";
import type { Session, WithPrisma } from "./session";
import { type TransactionOptions, atomically, noteSnapshot, timeFor } from "./transaction";

// The scoped client's `$transaction`, in its two forms.

export function runCallback<Result>(
  { scope, caller, withPrisma }: Session,
  work: (withPrisma: WithPrisma) => Promise<Result>,
  options?: TransactionOptions,
): Promise<Result> {
  const begin = (prisma: Prisma): Promise<Result> => {
    // Prisma ignores the level of a transaction inside another.
    const level = isInTransaction(prisma) ? undefined : options?.isolationLevel;
    const run = (inner: Prisma): Promise<Result> => {
      if (level === "RepeatableRead" || level === "Serializable") noteSnapshot(inner);
      return work(oneAtATime(inner));
    };
    return inTransaction(prisma, run, options);
  };
  return scope.aroundTransaction(caller, () => withPrisma(begin)).catch(rethrow);
}

/** No code of the app's runs between these queries, so they can start again after a conflict, as a single write does. */
export async function runList(session: Session, given: unknown, options?: TransactionOptions): Promise<unknown[]> {
  const { scope, caller, withPrisma } = session;
  if (!Array.isArray(given) || !given.every((query) => LazyQuery.isWaiting(query, scope))) {
    throw new TypeError(
      "$transaction takes a function, or a list of this scoped client's queries that aren't awaited yet.",
    );
  }
  const work = async (inner: WithPrisma): Promise<unknown[]> => {
    const results: unknown[] = [];
    for (const query of given) results.push(await LazyQuery.runOn(query, inner));
    return results;
  };
  const begin = (prisma: Prisma): Promise<unknown[]> =>
    atomically(prisma, (inner) => work(oneAtATime(inner)), { ...timeFor(prisma, given.length), ...options });
  const results =
    options?.isolationLevel === undefined
      ? scope.aroundTransaction(caller, () => withPrisma(begin)).catch(rethrow)
      : runCallback(session, work, { ...timeFor(scope.current(), given.length), ...options });
  for (const [at, query] of given.entries()) LazyQuery.settle(query, async () => (await results)[at]);
  return results;
}

/**
 * Runs a transaction's queries in sequence. A refused write rolls back to a savepoint, which would otherwise also undo
 * a concurrent query's work.
 */
function oneAtATime(prisma: Prisma): WithPrisma {
  let last: Promise<unknown> = Promise.resolve();
  return (work) => {
    const result = last.then(() => work(prisma));
    last = result.catch(() => undefined);
    return result;
  };
}
