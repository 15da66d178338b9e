import type { ModelPolicy } from "../authz/model-policy";
import type { Schema } from "../authz/schema";
import type { Client } from "./client";
import type { Enforced, Model } from "./model";
import type { Prisma } from "./prisma";
import type { WriteHooks } from "./write-hooks";

export interface Write<Caller> {
  readonly caller: Caller;
  readonly model: string;
  /** The policy that will authorize it. */
  readonly policy: ModelPolicy<Caller>;
  readonly action: string;
  /** The columns that an update sets, or the implicit many-to-many relation whose links it changes. */
  readonly fields: readonly string[];
}

export type AroundWrite<Caller> = <Result>(
  write: Write<Caller>,
  run: (caller: Caller) => Promise<Result>,
) => Promise<Result>;

export type AroundTransaction<Caller> = <Result>(caller: Caller, run: () => Promise<Result>) => Promise<Result>;

export type WithPrisma = <Result>(work: (prisma: Prisma) => Promise<Result>) => Promise<Result>;

/** What every client from one `createScope` shares. */
export interface Scope {
  readonly schema: Schema;
  /** Each model's name, by its property on the client. */
  readonly names: ReadonlyMap<string, string>;
  readonly aroundWrite?: AroundWrite<unknown>;
  readonly aroundTransaction: AroundTransaction<unknown>;
  readonly writeHooks?: WriteHooks;
  readonly describe: (prisma: Prisma) => Client;
  readonly current: () => Prisma;
}

/** How the code that hands out a client takes part in each of its queries. */
export interface QueryHooks {
  /** Called when a query is written, and again when it starts. It throws to forbid the query. */
  readonly beforeQuery?: () => void;
  /** Called with the error that a query is about to throw. */
  readonly onError?: (error: unknown) => void | Promise<void>;
}

/** One caller's client. */
export interface Session {
  readonly scope: Scope;
  readonly caller: unknown;
  readonly hooks: QueryHooks;
  readonly enforced: ReadonlyMap<string, Enforced<unknown>>;
  /** A caller's models, for the Prisma client that a query is about to use. */
  readonly models: (prisma: Prisma, caller: unknown) => Model["other"];
  /** Gives a query its Prisma client, or its turn in the transaction. */
  readonly withPrisma: WithPrisma;
}
