import { raw } from "@prisma/client/runtime/client";
import { leaksOnFailedCommit, unextended } from "./client";
import type { Prisma } from "./prisma";

/**
 * Runs `work` in a transaction, or under a savepoint if `prisma` is one already. Prisma does both from version 7.5.
 * Before that, a transaction has no `$transaction` of its own.
 */
export function inTransaction<Result>(
  prisma: Prisma,
  work: (transaction: Prisma) => Promise<Result>,
  options?: object,
): Promise<Result> {
  const begin = (prisma as Partial<Prisma>).$transaction?.bind(prisma);
  if (begin === undefined) return underSavepoint(prisma, work);
  return begin(leaksOnFailedCommit(prisma) ? (transaction) => committing(transaction, work) : work, options);
}

/** A serializable transaction can fail at its COMMIT. Sent as a query, that is an ordinary error to Prisma. */
async function committing<Result>(
  transaction: Prisma,
  work: (transaction: Prisma) => Promise<Result>,
): Promise<Result> {
  const result = await work(transaction);
  await unextended(transaction).$executeRaw(raw("COMMIT"));
  return result;
}

/** The transactions that have a savepoint open. Rolling back to one would also undo another that was open beside it. */
const busy = new WeakSet<Prisma>();

async function underSavepoint<Result>(prisma: Prisma, work: (transaction: Prisma) => Promise<Result>): Promise<Result> {
  if (busy.has(prisma)) throw new Error("Concurrent nested transactions are not supported");
  // A name that is used again stands for the latest savepoint.
  const send = (command: string): Promise<number> => unextended(prisma).$executeRaw(raw(`${command} keyward`));
  busy.add(prisma);
  try {
    await send("SAVEPOINT");
    try {
      // The work gets a client of its own, on which it can open the next savepoint.
      const result = await work(new Proxy(prisma, {}));
      await send("RELEASE SAVEPOINT");
      return result;
    } catch (error) {
      await send("ROLLBACK TO SAVEPOINT");
      await send("RELEASE SAVEPOINT");
      throw error;
    }
  } finally {
    busy.delete(prisma);
  }
}
