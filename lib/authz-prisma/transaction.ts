import { setTimeout as sleep } from "node:timers/promises";
import { type Client, isInTransaction, timeoutOf } from "./client";
import { BROKEN_FOREIGN_KEY, ChangedMeanwhile, hasCode, isConflict } from "./errors";
import type { Prisma } from "./prisma";
import { inTransaction } from "./savepoint";

type Work<Result> = (prisma: Prisma) => Promise<Result>;

const MAX_ATTEMPTS = 20;
const LONGEST_PAUSE_MS = 500;
const EXTRA_MS_PER_ROW = 50;

export interface TransactionOptions {
  readonly maxWait?: number;
  readonly timeout?: number;
  readonly isolationLevel?: string;
}

/** Prisma puts no time limit on one call, so the limit of the transaction that checks a call grows with its rows. */
export function timeFor(prisma: Prisma, rows: number): TransactionOptions {
  return { timeout: timeoutOf(prisma) + rows * EXTRA_MS_PER_ROW };
}

/** The transactions that see no change but their own. */
const snapshots = new WeakSet<Prisma>();

export function noteSnapshot(transaction: Prisma): void {
  snapshots.add(transaction);
}

/** The transactions that any error is sure to roll back whole. A write in one needs no savepoint. */
const indivisible = new WeakSet<Prisma>();

export function noteIndivisible(transaction: Prisma): void {
  indivisible.add(transaction);
}

/** SQLite has no weaker kind of transaction. */
export function isSnapshot(prisma: Prisma, { provider }: Client): boolean {
  return snapshots.has(prisma) || (provider === "sqlite" && isInTransaction(prisma));
}

/**
 * Runs one write and its checks, so that all of it is stored or none. The transaction is serializable: if another write
 * overlaps it in a way that matters, the database fails one of the two, and that one starts again.
 *
 * Inside the app's own transaction this is a savepoint. The level is then the app's, and only the app can start again.
 */
export async function atomically<Result>(
  prisma: Prisma,
  work: Work<Result>,
  options?: TransactionOptions,
): Promise<Result> {
  if (indivisible.has(prisma)) return work(prisma);
  const isOwn = !isInTransaction(prisma);
  const run: Work<Result> = (transaction) => {
    if (isOwn || snapshots.has(prisma)) noteSnapshot(transaction);
    return work(transaction);
  };
  for (let attempt = 1; ; attempt++) {
    try {
      return await inTransaction(prisma, run, { ...options, isolationLevel: "Serializable" });
    } catch (error) {
      // The record that a foreign key points at may have been deleted since its check. A second check says so.
      if (attempt === 1 && hasCode(error, BROKEN_FOREIGN_KEY)) continue;
      if (!isOwn || !isConflict(error) || attempt === MAX_ATTEMPTS) throw error;
    }
    await sleep(Math.random() * Math.min(2 ** attempt, LONGEST_PAUSE_MS));
  }
}

/** The same for a write that is one statement and reads other rows than its own. SQLite runs those one at a time. */
export function inOneStatement<Result>(prisma: Prisma, { provider }: Client, work: Work<Result>): Promise<Result> {
  return provider === "sqlite" || isInTransaction(prisma) ? work(prisma) : atomically(prisma, work);
}

class Rehearsed extends Error {}

/** Runs a write and takes it back. It throws whatever the write would. */
export async function rehearse(prisma: Prisma, work: Work<unknown>, options?: TransactionOptions): Promise<void> {
  const undone = async (transaction: Prisma): Promise<never> => {
    await work(transaction);
    throw new Rehearsed();
  };
  try {
    await atomically(prisma, undone, options);
  } catch (error) {
    if (!(error instanceof Rehearsed)) throw error;
  }
}

/** Runs a read. If a row changed between its query and its check, it runs again where no row can. */
export async function fromOneState<Result>(prisma: Prisma, read: Work<Result>): Promise<Result> {
  try {
    return await read(prisma);
  } catch (error) {
    if (!(error instanceof ChangedMeanwhile)) throw error;
    return isInTransaction(prisma) ? read(prisma) : atomically(prisma, read);
  }
}
