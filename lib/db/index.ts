import { AsyncLocalStorage } from "node:async_hooks";
import { processWide } from "@/lib/base/process-wide";
import { settings } from "@/lib/base/settings";
import { connect } from "./connect";
import type { Prisma, PrismaClient } from "./generated/sqlite/client";

export type * from "./generated/sqlite/client";

// Two SQLite clients in one process would fail each other's transactions.
const client = (): PrismaClient => processWide("prisma", () => connect(settings()));
const open = processWide("transaction", () => new AsyncLocalStorage<Prisma.TransactionClient>());

/** The database: the open transaction when called within one, so no query can slip outside it. */
export function db(): Prisma.TransactionClient {
  return open.getStore() ?? client();
}

/** Runs `work` in a transaction, or as part of the one that is already open. */
export function transaction<Result>(work: () => Promise<Result>): Promise<Result> {
  return open.getStore() ? work() : client().$transaction((inner) => open.run(inner, async () => await work()));
}

export function disconnect(): Promise<void> {
  return client().$disconnect();
}
