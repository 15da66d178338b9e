import type { ModelFacts } from "../authz/schema";
import { aggregate, count, groupBy } from "./aggregate";
import { isPlain } from "./arguments";
import { authorize, explain } from "./authorize";
import type { Call } from "./call";
import { create, createMany, createManyAndReturn } from "./create";
import { deleteMany, deleteOne } from "./delete";
import type { Model } from "./model";
import { createNested, updateNested, upsert } from "./nested";
import { hasNestedWrite } from "./nested-data";
import type { Prisma } from "./prisma";
import { findFirst, findFirstOrThrow, findMany, findUnique, findUniqueOrThrow } from "./read";
import { update, updateMany, updateManyAndReturn } from "./update";

export interface Operation {
  readonly run: (prisma: Prisma, model: Model, ...args: [unknown, unknown, unknown]) => Promise<unknown>;
  /** The action that it performs, unless the query names another. Reads have none. */
  readonly action?: string;
  /** Whether it returns one record, so that a relation can be chained onto it. */
  readonly fluent?: boolean;
}

/** Every read, and every single write. */
export const OPERATIONS: ReadonlyMap<string, Operation> = new Map<string, Operation>([
  ["findMany", { run: findMany }],
  ["findFirst", { run: (prisma, model, args) => findFirst(prisma, model, args), fluent: true }],
  ["findUnique", { run: (prisma, model, args) => findUnique(prisma, model, args), fluent: true }],
  ["findFirstOrThrow", { run: findFirstOrThrow, fluent: true }],
  ["findUniqueOrThrow", { run: findUniqueOrThrow, fluent: true }],
  ["count", { run: count }],
  ["aggregate", { run: aggregate }],
  ["groupBy", { run: groupBy }],
  ["authorize", { run: authorize }],
  ["explain", { run: explain }],
  ["create", { run: create, action: "create", fluent: true }],
  ["createMany", { run: createMany, action: "create" }],
  ["createManyAndReturn", { run: createManyAndReturn, action: "create" }],
  ["update", { run: update, action: "update", fluent: true }],
  ["updateMany", { run: updateMany, action: "update" }],
  ["updateManyAndReturn", { run: updateManyAndReturn, action: "update" }],
  ["delete", { run: deleteOne, action: "delete", fluent: true }],
  ["deleteMany", { run: deleteMany, action: "delete" }],
]);

export type Plan = (call: Call, model: string, args: unknown) => Promise<unknown>;

/** What runs a query that takes several single writes. Undefined for any other. */
export function planFor(method: string, facts: ModelFacts, args: unknown): Plan | undefined {
  if (method === "upsert") return upsert;
  if (!isPlain(args) || !hasNestedWrite(facts, args.data)) return undefined;
  return NESTED.get(method);
}

const NESTED = new Map([
  ["create", createNested],
  ["update", updateNested],
]);

const RAW_SQL =
  "No policy can be applied to SQL. Use a model's methods, or the unscoped client with checks of your own.";

/** What to do instead of each of Prisma's other methods. */
export const ADVICE: ReadonlyMap<string, string> = new Map([
  ["$queryRaw", RAW_SQL],
  ["$queryRawUnsafe", RAW_SQL],
  ["$queryRawTyped", RAW_SQL],
  ["$executeRaw", RAW_SQL],
  ["$executeRawUnsafe", RAW_SQL],
  ["$extends", "Extend the unscoped client, and pass that to createScope."],
  ["$connect", "Call it on the unscoped client."],
  ["$disconnect", "Call it on the unscoped client."],
  ["$on", "Call it on the unscoped client."],
]);
