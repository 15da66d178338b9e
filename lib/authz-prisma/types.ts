import type { Args, Exact, Result } from "@prisma/client/runtime/client";
import type { Explanation } from "../authz/explain";
import type { ModelPolicy } from "../authz/model-policy";
import type { RelationFacts, RelationsOf, RowOf } from "../authz/schema";

/** The type of caller that these policies expect. */
export type CallerOf<Policies extends readonly ModelPolicy[]> = Policies[number] extends infer Each
  ? [Each] extends [{ readonly bind: (caller: infer Caller) => unknown }]
    ? Caller
    : never
  : never;

/** A Prisma client that has only the models with a policy, and only the methods that it can authorize. */
export type ScopedClient<Client, Policies extends readonly ModelPolicy[]> = {
  readonly [P in Policies[number] as Uncapitalize<P["model"]>]: ScopedModel<Client, Policies[number], P>;
} & {
  $transaction<Value>(
    work: (transaction: ScopedClient<Client, Policies>) => Promise<Value>,
    options?: { maxWait?: number; timeout?: number; isolationLevel?: string },
  ): Promise<Value>;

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

/** A query for one record, with a method for each relation. */
type Fluent<Client, All extends ModelPolicy, P extends ModelPolicy, Value> = Promise<Value> & {
  readonly [Name in keyof Relations<P>]: Follow<
    Client,
    All,
    PolicyFor<All, Relations<P>[Name]["model"]>,
    Relations<P>[Name]
  >;
};

type Follow<Client, All extends ModelPolicy, P extends ModelPolicy, Relation extends RelationFacts> = <A = object>(
  args?: Exact<A, Omit<Args<TableOf<Client, P["model"]>, "findMany">, "cursor">>,
) => Relation["cardinality"] extends "many"
  ? Promise<ScopedRow<Client, All, P, A>[] | null>
  : Fluent<Client, All, P, ScopedRow<Client, All, P, A> | null>;

type Unique<Table> = Args<Table, "findUnique"> extends { where: infer Where } ? Where : never;

type ScopedModel<Client, All extends ModelPolicy, P extends ModelPolicy> = Methods<
  Client,
  All,
  P,
  TableOf<Client, P["model"]>
> &
  Pick<TableOf<Client, P["model"]>, ("count" | "aggregate" | "groupBy") & keyof TableOf<Client, P["model"]>>;

interface Methods<Client, All extends ModelPolicy, P extends ModelPolicy, Table> {
  findMany<const A = object>(
    args?: Exact<A, Args<Table, "findMany"> & CanOption<P>>,
  ): Promise<ScopedRow<Client, All, P, A>[]>;
  findFirst<const A = object>(
    args?: Exact<A, Args<Table, "findFirst"> & CanOption<P>>,
  ): Fluent<Client, All, P, ScopedRow<Client, All, P, A> | null>;
  findUnique<const A>(
    args: Exact<A, Args<Table, "findUnique"> & CanOption<P>>,
  ): Fluent<Client, All, P, ScopedRow<Client, All, P, A> | null>;
  /** A 404 if there is no such record, or the caller may not view it. */
  findFirstOrThrow<const A = object>(
    args?: Exact<A, Args<Table, "findFirst"> & CanOption<P>>,
  ): Fluent<Client, All, P, ScopedRow<Client, All, P, A>>;
  /** A 404 if there is no such record, or the caller may not view it. */
  findUniqueOrThrow<const A>(
    args: Exact<A, Args<Table, "findUnique"> & CanOption<P>>,
  ): Fluent<Client, All, P, ScopedRow<Client, All, P, A>>;

  create<A>(args: Exact<A, Args<Table, "create"> & ActionOption<P>>): Promise<ScopedRow<Client, All, P, A>>;
  createMany(args: Omit<Args<Table, "createMany">, "skipDuplicates"> & ActionOption<P>): Promise<{ count: number }>;
  update<A>(args: Exact<A, Args<Table, "update"> & ActionOption<P>>): Promise<ScopedRow<Client, All, P, A>>;
  updateMany(args: Omit<Args<Table, "updateMany">, "limit"> & ActionOption<P>): Promise<{ count: number }>;
  delete<A>(args: Exact<A, Args<Table, "delete"> & ActionOption<P>>): Promise<ScopedRow<Client, All, P, A>>;
  deleteMany(args?: Omit<Args<Table, "deleteMany">, "limit"> & ActionOption<P>): Promise<{ count: number }>;

  /** The record, if the caller may do this to it (and to these fields). Otherwise a 404, or a 403 or 409 with the reason. */
  authorize(
    action: ActionOf<P>,
    where: Unique<Table>,
    options?: { fields?: readonly string[] },
  ): Promise<ScopedRow<Client, All, P, object>>;
  /** Why the caller may or may not do each thing to a record. A 404 if they may not view it. */
  explain(where: Unique<Table>): Promise<Record<Exclude<ActionOf<P>, "create">, Explanation>>;
}
