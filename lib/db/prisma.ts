import { AsyncLocalStorage } from "node:async_hooks";
import { propertyOf } from "@/lib/authz-prisma/prisma";
import { processWide } from "@/lib/base/process-wide";
import { settings } from "@/lib/base/settings";
import { connect } from "./connect";
import type { Prisma, PrismaClient } from "./generated/sqlite/client";

export type * from "./generated/sqlite/client";

// Two SQLite clients in one process would fail each other's transactions.
const client = (): PrismaClient => processWide("prisma", () => connect(settings()));
const open = processWide("transaction", () => new AsyncLocalStorage<Prisma.TransactionClient>());
const dry = processWide("dry run", () => new AsyncLocalStorage<true>());

/** The unscoped client. Inside a transaction it is that transaction, so no query can accidentally run outside it. */
export function prisma(): Prisma.TransactionClient {
  return open.getStore() ?? client();
}

/** Runs `work` in a transaction, or as part of the one that is already open. */
export function transaction<Result>(work: () => Promise<Result>): Promise<Result> {
  return open.getStore() ? work() : client().$transaction((inner) => open.run(inner, async () => await work()));
}

/** Runs part of the open transaction. If it throws, that part alone is undone. */
export function underSavepoint<Result>(work: () => Promise<Result>): Promise<Result> {
  return prisma().$transaction((inner) => open.run(inner, async () => await work()));
}

class DryRunRollback<Result> extends Error {
  constructor(readonly result: Result) {
    super("Rolled back on purpose.");
  }
}

/** Runs `work` in a transaction of its own that is always rolled back, and returns what it found. */
export async function dryRun<Result>(work: () => Promise<Result>): Promise<Result> {
  if (open.getStore()) throw new Error("A dry run cannot be part of a transaction that may commit.");
  try {
    return await transaction(async () => {
      throw new DryRunRollback(await dry.run(true, async () => await work()));
    });
  } catch (error) {
    if (error instanceof DryRunRollback) return error.result as Result;
    throw error;
  }
}

export function isDryRun(): boolean {
  return dry.getStore() === true;
}

export function disconnect(): Promise<void> {
  return client().$disconnect();
}

/** For the `data` of an unscoped update. The scoped client raises a version by itself. */
export const NEXT_VERSION = { version: { increment: 1 } } as const;

interface AnyModel {
  findFirst(query: object): Promise<object | null>;
  findMany(query: object): Promise<object[]>;
  count(query: object): Promise<number>;
  updateMany(query: object): Promise<unknown>;
  deleteMany(query: object): Promise<unknown>;
}

/** One model of the unscoped client, for code that serves any model. */
export function unscoped(model: string): AnyModel {
  return Reflect.get(prisma(), propertyOf(model)) as AnyModel;
}
