import { aggregate, count, groupBy } from "./aggregate";
import { authorize, explain } from "./authorize";
import { create, createMany } from "./create";
import { deleteMany, deleteOne } from "./delete";
import type { Model } from "./model";
import type { Prisma } from "./prisma";
import { findFirst, findFirstOrThrow, findMany, findUnique, findUniqueOrThrow } from "./read";
import { update, updateMany } from "./update";

export interface Operation {
  readonly run: (prisma: Prisma, model: Model, ...args: [unknown, unknown, unknown]) => Promise<unknown>;
  /** The action that it performs, unless the query names another. Reads have none. */
  readonly action?: string;
  /** Whether it returns one record, so that a relation can be chained onto it. */
  readonly fluent?: boolean;
}

/** Everything that the scoped client can do to a model. */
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
  ["create", { run: create, action: "create" }],
  ["createMany", { run: createMany, action: "create" }],
  ["update", { run: update, action: "update" }],
  ["updateMany", { run: updateMany, action: "update" }],
  ["delete", { run: deleteOne, action: "delete" }],
  ["deleteMany", { run: deleteMany, action: "delete" }],
]);

const RAW_SQL =
  "No policy can be applied to SQL. Use a model's methods, or the unscoped client with checks of your own.";

/** What to do instead of each of Prisma's other methods. */
export const ADVICE: ReadonlyMap<string, string> = new Map([
  ["upsert", "Call findUnique, and then create or update, inside db.$transaction()."],
  ["createManyAndReturn", "Call create for each record, inside db.$transaction()."],
  ["updateManyAndReturn", "Call updateMany, and then findMany."],
  ["fields", "Compare with a value, not with another column."],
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
