import { type ModelFacts, type RelationFacts, type Schema, relationAt } from "../authz/schema";
import { byKeys, selecting, textOf } from "./filter";
import { entityOf } from "./model";
import { type Prisma, type Row, tableOf } from "./prisma";

// What `onDelete` and `onUpdate` make the database do to other rows. Nothing here knows of policies.

/** Rows of one model that are deleted, or that get other values in some columns. */
export interface Effect {
  readonly model: string;
  readonly rows: readonly Row[];
  /** Missing if the rows are deleted. */
  readonly columns?: readonly string[];
  /** The relation whose foreign key is set to null or to its default, and so no longer leads where it did. */
  readonly cut?: string;
  readonly becomesNull?: boolean;
}

export type Cause = Omit<Effect, "rows">;

/** The columns outside the primary key that other rows point at. A primary key that they point at never changes. */
export function referencedColumns({ key, relations }: ModelFacts): string[] {
  const columns: string[] = [];
  for (const name in relations) {
    const relation = relations[name];
    if (relation?.foreignKey === false) columns.push(...relation.columns.filter((column) => !key.includes(column)));
  }
  return columns;
}

/** What happens directly to the rows that point at the changed ones, by the relation that leads to them. */
function consequencesOf(schema: Schema, { model, columns }: Cause): [relation: string, effect: Cause][] {
  return Object.entries(entityOf(schema, model).facts.relations).flatMap(([name, relation]) => {
    const pointer = relationAt(schema, relation.model, relation.back);
    if (!pointer.foreignKey || columns?.some((column) => relation.columns.includes(column)) === false) return [];
    const effect = effectOf(relation, pointer, columns === undefined);
    return effect ? [[name, effect]] : [];
  });
}

function effectOf({ model, back }: RelationFacts, pointer: RelationFacts, isDelete: boolean): Cause | undefined {
  // These are Prisma's defaults.
  const { columns, onUpdate = "Cascade", onDelete = pointer.cardinality === "one" ? "Restrict" : "SetNull" } = pointer;
  const action = isDelete ? onDelete : onUpdate;
  if (action === "Cascade") return isDelete ? { model } : { model, columns };
  if (action === "Restrict" || action === "NoAction") return undefined;
  return { model, columns, cut: back, becomesNull: action === "SetNull" };
}

/** Everything that could follow from a change, going by the schema alone. */
export function possibleEffects(schema: Schema, cause: Cause, found = new Map<string, Cause>()): Cause[] {
  for (const [, effect] of consequencesOf(schema, cause)) {
    if (found.has(JSON.stringify(effect))) continue;
    possibleEffects(schema, effect, found.set(JSON.stringify(effect), effect));
  }
  return [...found.values()];
}

/** Finds the rows that will be affected. It follows a relation only if that can lead to an effect that `matters`. */
export async function effectsOf(
  prisma: Prisma,
  schema: Schema,
  first: Effect,
  matters: (effect: Cause) => boolean,
): Promise<Effect[]> {
  const effects = [first];
  // Relations can form a circle.
  const seen = new Set(first.rows.map((row) => identityOf(schema, first, row)));
  for (const cause of effects) {
    for (const [relation, effect] of consequencesOf(schema, cause)) {
      if (![effect, ...possibleEffects(schema, effect)].some(matters)) continue;
      const related = await relatedRows(prisma, schema, cause.model, cause.rows, relation);
      const rows = related.filter((row) => !seen.has(identityOf(schema, effect, row)));
      for (const row of rows) seen.add(identityOf(schema, effect, row));
      if (rows.length > 0) effects.push({ ...effect, rows });
    }
  }
  return effects.slice(1);
}

function identityOf(schema: Schema, { model, columns, cut }: Cause, row: Row): string {
  return JSON.stringify([model, columns, cut, textOf(row, entityOf(schema, model).facts.key)]);
}

/** The keys of the rows that a relation leads to from any of these rows, each once. */
export async function relatedRows(
  prisma: Prisma,
  schema: Schema,
  model: string,
  rows: readonly Row[],
  relation: string,
): Promise<Row[]> {
  const from = entityOf(schema, model);
  const { key } = entityOf(schema, relationAt(schema, model, relation).model).facts;
  const found = new Map<string, Row>();
  for (const where of byKeys(from, rows)) {
    const select = { [relation]: { select: selecting(key) } };
    const related = (await tableOf(prisma, from).findMany({ where, select })).flatMap((row) => row[relation] ?? []);
    for (const row of related as Row[]) found.set(textOf(row, key), row);
  }
  return [...found.values()];
}
