import type { Args, Exact, PrismaPromise, Result } from "@prisma/client/runtime/client";
import type { Explanation } from "../authz/explain";
import type { ModelPolicy } from "../authz/model-policy";
import type { RelationFacts, RelationsOf, RowOf } from "../authz/schema";
import type { Covered } from "./covered";
import type { TransactionOptions } from "./transaction";
import type { SeenVersion } from "./version";
import type { RecordWrite } from "./write-hooks";

/** The type of caller that these policies expect. */
export type CallerOf<Policies extends readonly ModelPolicy[]> = Policies[number] extends infer Each
  ? [Each] extends [{ readonly bind: (caller: infer Caller) => unknown }]
    ? Caller
    : never
  : never;

/** What `beforeWrite` and `afterWrite` are given. Testing `model` narrows the type of the rows. */
export type RecordWriteOf<Client, Policies extends readonly ModelPolicy[]> = Policies[number] extends infer P
  ? P extends ModelPolicy
    ? RecordWrite<CallerOf<Policies>, RowOf<P["schema"], P["model"]>, Client> & { readonly model: P["model"] }
    : never
  : never;

/** A query of the scoped client. Unlike any other promise, it can be part of its `$transaction([…])`. */
export interface ScopedQuery<Value> extends Promise<Value> {
  readonly [Symbol.toStringTag]: "ScopedQuery";
}

/** `count`, `aggregate` and `groupBy` keep Prisma's own types, so their queries can't be told from unscoped ones. */
type Total = PrismaPromise<unknown>;

/** A Prisma client that has only the models with a policy, and only the methods that it can authorize. */
export type ScopedClient<Client, Policies extends readonly ModelPolicy[]> = {
  readonly [P in Policies[number] as Uncapitalize<P["model"]>]: ScopedModel<Client, Policies[number], P>;
} & {
  $transaction<Value>(
    work: (transaction: ScopedClient<Client, Policies>) => Promise<Value>,
    options?: TransactionOptions,
  ): Promise<Value>;
  $transaction<Queries extends readonly (ScopedQuery<unknown> | Total)[]>(
    queries: readonly [...Queries],
    options?: TransactionOptions,
  ): Promise<{ -readonly [At in keyof Queries]: Awaited<Queries[At]> }>;

  /** The same client with another policy for one model. `compute` works out that policy's `computed` facts. */
  $using<P extends ModelPolicy<CallerOf<Policies>>>(
    policy: P,
    compute?: (
      rows: readonly RowOf<P["schema"], P["model"]>[],
      caller: CallerOf<Policies>,
    ) => Promise<readonly object[]>,
  ): ScopedClient<Client, readonly (Exclude<Policies[number], { readonly model: P["model"] }> | P)[]>;
};

type PolicyFor<All extends ModelPolicy, Model> = Extract<All, { readonly model: Model }>;

type Relations<P extends ModelPolicy> = RelationsOf<P["schema"], P["model"]>;

/** Prisma's type for a row, with what a policy may hide: fields are optional, and a related record may be null. */
export type Visible<Row, All extends ModelPolicy, P extends ModelPolicy> = {
  [Name in keyof Row as Exclude<Name, P["omit"][number] | P["hideable"][number]>]: Name extends keyof Relations<P>
    ? Related<Row[Name], All, Relations<P>[Name]>
    : Row[Name];
} & { [Name in Exclude<keyof Row & P["hideable"][number], P["omit"][number]>]?: Row[Name] };

type Related<Value, All extends ModelPolicy, Relation extends RelationFacts> = Value extends readonly (infer Item)[]
  ? Visible<Item, All, PolicyFor<All, Relation["model"]>>[]
  : Value extends object
    ? Visible<Value, All, PolicyFor<All, Relation["model"]>> | null
    : Value;

type TableOf<Client, Model extends string> = Client[Uncapitalize<Model> & keyof Client];

type ActionOf<P extends ModelPolicy> = P["actions"][number];
type WriteOf<P extends ModelPolicy> = Exclude<ActionOf<P>, "view">;

interface CanOption<P extends ModelPolicy> {
  /** Adds `can` to each row, with the decision for each of these actions. */
  can?: readonly WriteOf<P>[];
}

interface ActionOption<P extends ModelPolicy> {
  /** The action whose rules apply, if it is not the usual one. */
  action?: WriteOf<P>;
}

interface VersionOption {
  /** The version that the caller last saw. If the record has another by now, that is a 412. */
  version?: SeenVersion;
}

type Decisions<A> = A extends { can: readonly (infer Action extends string)[] }
  ? { can: Record<Action, boolean> }
  : unknown;

/** The type of a row that a query with these arguments gives. */
export type ScopedRow<Client, All extends ModelPolicy, P extends ModelPolicy, A> = Visible<
  Result<TableOf<Client, P["model"]>, A, "findFirstOrThrow">,
  All,
  P
> &
  Decisions<A>;

/** A query for one record, with a method for each relation whose model has a policy. */
type Fluent<Client, All extends ModelPolicy, P extends ModelPolicy, Value> = ScopedQuery<Value> & {
  readonly [Name in keyof Relations<P> as Relations<P>[Name]["model"] extends All["model"] ? Name : never]: Follow<
    Client,
    All,
    PolicyFor<All, Relations<P>[Name]["model"]>,
    Relations<P>[Name],
    Extract<Value, null>
  >;
};

/** `Null` is null if the record that it starts from may be. */
type Follow<Client, All extends ModelPolicy, P extends ModelPolicy, Relation extends RelationFacts, Null> = <
  A = object,
>(
  args?: Exact<A, Args<TableOf<Client, P["model"]>, "findMany">> & Covered<A, All, P>,
) => Relation["cardinality"] extends "many"
  ? ScopedQuery<ScopedRow<Client, All, P, A>[] | Null>
  : Fluent<Client, All, P, ScopedRow<Client, All, P, A> | null>;

type Unique<Table> = Args<Table, "findUnique"> extends { where: infer Where } ? Where : never;

/** A view has only some of the methods, and an older Prisma may lack one. */
type ScopedModel<Client, All extends ModelPolicy, P extends ModelPolicy, Table = TableOf<Client, P["model"]>> = Pick<
  Methods<Client, All, P, Table>,
  (keyof Table & keyof Methods<Client, All, P, Table>) | "authorize" | "explain"
> &
  Pick<Table, ("count" | "aggregate" | "groupBy" | "fields" | symbol) & keyof Table>;

interface Count {
  count: number;
}

interface Methods<Client, All extends ModelPolicy, P extends ModelPolicy, Table> {
  findMany<const A = object>(
    args?: Exact<A, Args<Table, "findMany"> & CanOption<P>> & Covered<A, All, P>,
  ): ScopedQuery<ScopedRow<Client, All, P, A>[]>;
  findFirst<const A = object>(
    args?: Exact<A, Args<Table, "findFirst"> & CanOption<P>> & Covered<A, All, P>,
  ): Fluent<Client, All, P, ScopedRow<Client, All, P, A> | null>;
  findUnique<const A>(
    args: Exact<A, Args<Table, "findUnique"> & CanOption<P>> & Covered<A, All, P>,
  ): Fluent<Client, All, P, ScopedRow<Client, All, P, A> | null>;
  /** A 404 if there is no such record, or the caller may not view it. */
  findFirstOrThrow<const A = object>(
    args?: Exact<A, Args<Table, "findFirst"> & CanOption<P>> & Covered<A, All, P>,
  ): Fluent<Client, All, P, ScopedRow<Client, All, P, A>>;
  /** A 404 if there is no such record, or the caller may not view it. */
  findUniqueOrThrow<const A>(
    args: Exact<A, Args<Table, "findUnique"> & CanOption<P>> & Covered<A, All, P>,
  ): Fluent<Client, All, P, ScopedRow<Client, All, P, A>>;

  create<A>(
    args: Exact<A, Args<Table, "create"> & ActionOption<P>> & Covered<A, All, P>,
  ): Fluent<Client, All, P, ScopedRow<Client, All, P, A>>;
  createManyAndReturn<A>(
    args: Exact<A, Args<Table, "createManyAndReturn"> & ActionOption<P>> & Covered<A, All, P>,
  ): ScopedQuery<ScopedRow<Client, All, P, A>[]>;
  update<A>(
    args: Exact<A, Args<Table, "update"> & ActionOption<P> & VersionOption> & Covered<A, All, P>,
  ): Fluent<Client, All, P, ScopedRow<Client, All, P, A>>;
  updateManyAndReturn<A>(
    args: Exact<A, Args<Table, "updateManyAndReturn"> & ActionOption<P>> & Covered<A, All, P>,
  ): ScopedQuery<ScopedRow<Client, All, P, A>[]>;
  upsert<A>(
    args: Exact<A, Args<Table, "upsert">> & Covered<A, All, P>,
  ): Fluent<Client, All, P, ScopedRow<Client, All, P, A>>;
  delete<A>(
    args: Exact<A, Args<Table, "delete"> & ActionOption<P> & VersionOption> & Covered<A, All, P>,
  ): Fluent<Client, All, P, ScopedRow<Client, All, P, A>>;
  updateMany(args: Args<Table, "updateMany"> & ActionOption<P>): ScopedQuery<Count>;
  deleteMany(args?: Args<Table, "deleteMany"> & ActionOption<P>): ScopedQuery<Count>;
  createMany(args: Args<Table, "createMany"> & ActionOption<P>): ScopedQuery<Count>;

  /** The record, if the caller may do this to it (and to these fields). Otherwise a 404, or a 403 or 409 with the reason. */
  authorize(
    action: ActionOf<P>,
    where: Unique<Table>,
    options?: { fields?: readonly string[] } & VersionOption,
  ): ScopedQuery<ScopedRow<Client, All, P, object>>;
  /** Why the caller may or may not do each thing to a record. A 404 if they may not view it. */
  explain(where: Unique<Table>): ScopedQuery<Record<Exclude<ActionOf<P>, "create">, Explanation>>;
}
