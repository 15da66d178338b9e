import type { Sql } from "@prisma/client/runtime/client";

/** A row, or the arguments of a query, before anything is known of its shape. */
export type Row = Record<string, unknown>;

/** The part of an unscoped Prisma client, or of one of its transactions, that the scoped client calls. */
export interface Prisma {
  $transaction<Result>(work: (transaction: Prisma) => Promise<Result>, options?: object): Promise<Result>;
  $executeRaw(statement: Sql): Promise<number>;
  $queryRaw(statement: Sql): Promise<Row[]>;
}

/** A model's methods. */
export interface Table {
  findMany(args: object): Promise<Row[]>;
  findFirst(args: object): Promise<Row | null>;
  findUnique(args: object): Promise<Row | null>;
  findFirstOrThrow(args: object): Promise<Row>;
  findUniqueOrThrow(args: object): Promise<Row>;
  count(args: object): Promise<unknown>;
  aggregate(args: object): Promise<unknown>;
  groupBy(args: object): Promise<unknown>;
  create(args: object): Promise<Row>;
  createMany(args: object): Promise<{ count: number }>;
  createManyAndReturn(args: object): Promise<Row[]>;
  update(args: object): Promise<Row>;
  updateMany(args: object): Promise<{ count: number }>;
  updateManyAndReturn(args: object): Promise<Row[]>;
  delete(args: object): Promise<Row>;
  deleteMany(args: object): Promise<{ count: number }>;
}

/** `RouteRule` is `prisma.routeRule`. */
export function propertyOf(model: string): string {
  return model.charAt(0).toLowerCase() + model.slice(1);
}

/** A string that is made anew is slow as a key. */
const properties = new Map<string, string>();

export function tableOf(prisma: Prisma, model: { readonly name: string }): Table {
  let property = properties.get(model.name);
  if (property === undefined) properties.set(model.name, (property = propertyOf(model.name)));
  return Reflect.get(prisma, property) as Table;
}
