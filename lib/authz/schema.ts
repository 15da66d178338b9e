import type { Cardinality, Scalar } from "./condition";

/** What the generator in `authz-prisma` writes down about a Prisma schema. */
export interface Schema {
  readonly models: Readonly<Record<string, ModelFacts>>;
  /** Prisma's own types for each model. There is no value. */
  readonly types?: object;
}

export interface ModelFacts {
  /** The names that `@@map` and `@@schema` give in the database. */
  readonly table?: string;
  readonly schema?: string;
  /** The columns that identify a row. A view may have none. */
  readonly key: readonly string[];
  /** Each name that a unique `where` may use, and the columns behind it. */
  readonly uniques: Readonly<Record<string, readonly string[]>>;
  readonly columns: Readonly<Record<string, ColumnFacts>>;
  readonly relations: Readonly<Record<string, RelationFacts>>;
  /** For a model that has a column marked `/// @hierarchy(…)`. */
  readonly hierarchy?: HierarchyFacts;
}

/** How a model nests, and the table that pairs each row with itself and with every row above it. */
export interface HierarchyFacts {
  /** The column that names the row above, and the column that it refers to. */
  readonly parent: string;
  readonly id: string;
  /** The rest of a compound key, such as the tenant. The paths have these columns too. */
  readonly within: readonly string[];
  /** The model of the paths, and the relation to those that lead up from a row. */
  readonly paths: string;
  readonly ancestors: string;
  /** The names that `@map` and `@@map` give in the database, by `Model` or `Model.column`. */
  readonly mapped: Readonly<Record<string, string>>;
}

export interface ColumnFacts {
  /** Prisma's name for the type, or "Enum", or "List". */
  readonly type: string;
  /** The type of a list's items. */
  readonly item?: string;
  /** The name of its `@db.` type. */
  readonly native?: string;
  /** The name that `@map` gives in the database. */
  readonly mapped?: string;
  readonly nullable?: boolean;
  readonly default?: Scalar;
  /** Prisma or the database works the value out: on "create", or on every "update" too. */
  readonly generated?: "create" | "update";
}

export interface RelationFacts {
  readonly model: string;
  readonly cardinality: Cardinality;
  /** The relation of the other model that leads back here. */
  readonly back: string;
  /** This model's columns that make the join. Empty for an implicit many-to-many relation. */
  readonly columns: readonly string[];
  /** Whether `columns` are the foreign key, or what the other model's foreign key refers to. */
  readonly foreignKey: boolean;
  /** The referential actions, where the schema states them. */
  readonly onDelete?: string;
  readonly onUpdate?: string;
}

export type ModelName<S extends Schema> = keyof S["models"] & string;

type TypesOf<S extends Schema, Name> = NonNullable<S["types"]>[Name & keyof NonNullable<S["types"]>];

/** A stored row, without its relations. */
export type RowOf<S extends Schema, Name> = TypesOf<S, Name> extends { payload: { scalars: infer Row } } ? Row : never;

export type RelationsOf<S extends Schema, Name> = S["models"][Name & ModelName<S>]["relations"];

type WhereInput<S extends Schema, Name> =
  TypesOf<S, Name> extends { operations: { findMany: { args: { where?: infer Input } } } }
    ? Exclude<Input, Skip>
    : never;

/** `Prisma.skip`, which `strictUndefinedChecks` lets stand for a whole `where` but not for a part of one. */
interface Skip {
  readonly ifUndefined: unknown;
}

type FieldName<S extends Schema, Name> =
  Name extends ModelName<S> ? keyof S["models"][Name]["columns"] | keyof S["models"][Name]["relations"] : never;

/**
 * Prisma's `where` for one model. Every property of such a type is optional, so it would fit most
 * other models too. Giving their fields a type that no filter takes makes that mistake fail to compile.
 */
export type WhereOf<S extends Schema, Name> = WhereInput<S, Name> & {
  readonly [Other in Exclude<FieldName<S, ModelName<S>>, FieldName<S, Name>>]?: FilterOfAnotherModel;
};

type FilterOfAnotherModel = symbol;

export function factsOf(schema: Schema, model: string): ModelFacts {
  const facts = Object.hasOwn(schema.models, model) ? schema.models[model] : undefined;
  if (facts === undefined)
    throw new TypeError(`The schema has no model "${model}". Run "prisma generate" if it is new.`);
  return facts;
}

/** The types that have a filter by a list of values, and whose values come back just as they are stored. */
const LISTABLE = ["String", "Int", "BigInt", "Enum"];

/** The columns by which a row is looked up: its key, or for a view without one, all that can be. */
export function lookupColumns({ key, columns }: ModelFacts): readonly string[] {
  return key.length > 0 ? key : Object.keys(columns).filter((name) => LISTABLE.includes(String(columns[name]?.type)));
}

/** A column for the filter that selects every row, or none. Prisma has no `in` for a boolean, JSON or a list. */
export function anchorOf({ key, columns }: ModelFacts): string {
  const hasIn = (name: string): boolean => !["Boolean", "Json", "List"].includes(String(columns[name]?.type));
  return String(key[0] ?? Object.keys(columns).find(hasIn));
}

/** Whether this is an implicit many-to-many relation, whose links are in a table that has no model. */
export function isImplicit({ columns }: RelationFacts): boolean {
  return columns.length === 0;
}

export function relationAt(schema: Schema, model: string, name: string): RelationFacts {
  const { relations } = factsOf(schema, model);
  const facts = Object.hasOwn(relations, name) ? relations[name] : undefined;
  if (facts === undefined) throw new TypeError(`${model} has no field "${name}".`);
  return facts;
}
