import type { Binding } from "../authz/access";
import { givenParent, implies } from "../authz/implies";
import type { ModelPolicy } from "../authz/model-policy";
import { type Residual, join } from "../authz/residual";
import { type ModelFacts, type RelationFacts, type Schema, factsOf, relationAt } from "../authz/schema";
import { unsupported } from "./arguments";
import type { Client } from "./client";
import type { Row } from "./prisma";
import type { Watcher, WriteHooks } from "./write-hooks";

/** Works out a policy's `computed` facts: one object for each of the stored rows, in the same order. */
export type Compute<Caller> = (rows: readonly Row[], caller: Caller) => Promise<readonly object[]>;

export interface Enforced<Caller> {
  readonly policy: ModelPolicy<Caller>;
  readonly compute?: Compute<Caller>;
}

/** One Prisma model. It need not have a policy. */
export interface Entity {
  readonly name: string;
  readonly facts: ModelFacts;
}

export function entityOf(schema: Schema, name: string): Entity {
  return { name, facts: factsOf(schema, name) };
}

/** One Prisma model, as one caller may use it. */
export interface Model extends Entity {
  readonly policy: ModelPolicy;
  readonly access: Binding;
  /** Which rows the caller may view. */
  readonly view: Residual;
  readonly compute?: (rows: readonly Row[]) => Promise<readonly object[]>;
  readonly other: (name: string) => Model;
  /** The policy of each model that has one. */
  readonly enforced: ReadonlyMap<string, { readonly policy: ModelPolicy }>;
  readonly client: Client;
  /** Only if a hook wants the rows that are written. */
  readonly watcher?: Watcher;
  /** Only in a call that writes several records. */
  readonly made?: MadeRecords;
}

export interface MadeRecords {
  add(model: string, rows: readonly Row[]): void;
  has(model: string, values: Row): boolean;
}

/** Binds each policy to the caller when a query first reaches its model. */
export function modelsFor<Caller>(
  enforced: ReadonlyMap<string, Enforced<Caller>>,
  caller: Caller,
  client: Client = {},
  hooks?: WriteHooks,
): Model["other"] {
  const watcher = hooks && { ...hooks, caller };
  const bound = new Map<string, Model>();
  const models = {
    other(this: void, name: string): Model {
      const known = bound.get(name);
      if (known !== undefined) return known;
      const { policy, compute } = enforced.get(name) ?? noPolicy(name);
      const access = policy.bind(caller);
      const model: Model = {
        name,
        facts: factsOf(policy.schema, name),
        policy,
        access,
        view: access.residual("view"),
        other: models.other,
        enforced,
        client,
        watcher,
        compute: compute && ((rows) => compute(rows, caller)),
      };
      bound.set(name, model);
      return model;
    },
  };
  return models.other;
}

export function noPolicy(name: string): never {
  throw unsupported(`${name}, which has no policy`, `Write authz.policy("${name}", …) and add it to your policies.`);
}

export function isColumn(model: Model, name: string): boolean {
  return Object.hasOwn(model.facts.columns, name);
}

export function isRelation(model: Model, name: string): boolean {
  return Object.hasOwn(model.facts.relations, name);
}

/** Whether this is a column that whoever may view a row may read. */
export function isAlwaysReadable(model: Model, name: string): boolean {
  return isColumn(model, name) && !model.policy.omit.includes(name) && !model.policy.hideable.includes(name);
}

/** The condition that a row must meet for the caller to read these columns, given that it already meets `known`. */
export function readable(model: Model, columns: readonly string[], known: Residual): Residual {
  const { omit, hideable } = model.policy;
  const guards = columns.map((column) => {
    if (!isColumn(model, column)) throw new TypeError(`${model.name} has no column "${column}".`);
    if (omit.includes(column)) return false;
    if (!hideable.includes(column)) return true;
    const guard = model.access.residual("view", column);
    return implies(known, guard) || guard;
  });
  return join("all", guards);
}

export interface Relation extends RelationFacts {
  readonly target: Model;
  /** The target's columns that make the join. */
  readonly references: readonly string[];
}

export function relationOf(model: Model, name: string): Relation {
  const facts = relationAt(model.policy.schema, model.name, name);
  const target = model.other(facts.model);
  return { ...facts, target, references: target.facts.relations[facts.back]?.columns ?? [] };
}

/** Following a relation reveals its join columns, so the relation is hidden if they are hidden on either side. */
export interface Path extends Relation {
  /** What the parent must meet for the relation to be followed at all. */
  readonly fromParent: Residual;
  /** What a related row must meet. */
  readonly child: Residual;
  /** The same without what the parent implies. Only the statement that reads the parent can rely on that. */
  readonly toChild: Residual;
}

/** `known` is a condition that the parent is already known to meet. */
export function pathOf(model: Model, name: string, known: Residual): Path {
  const relation = relationOf(model, name);
  const { target, references, back, columns, cardinality } = relation;
  const child = join("all", [target.view, readable(target, references, target.view)]);
  // If a comment is visible only through its post, a visible comment implies a visible post. This doesn't work for a
  // list, where one visible row says nothing about the others.
  const isImplied =
    cardinality !== "many" &&
    child !== false &&
    implies(known, { kind: "step", relation: name, cardinality, where: child });
  const toChild = isImplied || givenParent(child, back, known);
  return { ...relation, fromParent: readable(model, columns, known), child, toChild };
}
