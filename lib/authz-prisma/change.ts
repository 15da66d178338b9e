import { columnsReadBy } from "../authz/condition";
import { implies } from "../authz/implies";
import { type Residual, join, questionsIn } from "../authz/residual";
import { type ModelFacts, isImplicit } from "../authz/schema";
import { checkAfterUpdate } from "./after-update";
import { unsupported } from "./arguments";
import { type Intent, intentOf, permitted } from "./authorize";
import { unextended } from "./client";
import { dataOf, newValue } from "./data";
import { computedIn, textOf } from "./filter";
import { columnsBehind, relationsSetBy } from "./foreign-keys";
import { moveInHierarchy, setsParent } from "./hierarchy";
import type { Model } from "./model";
import { answersBeforeMoves, assertMovesInView } from "./moves";
import type { Prisma, Row } from "./prisma";
import { referencedColumns } from "./referential-actions";
import { watchSideEffects } from "./side-effects";
import { seenVersion, withNextVersion } from "./version";
import { tellAfter, tellBefore } from "./write-hooks";
import { assertPointsAsChecked } from "./written";

/** What an update does to each of its rows. */
export interface Change {
  readonly data: Row;
  readonly intent: Intent;
  /** What a row must meet before the change. */
  readonly required: Residual;
  /** The relations whose foreign key it sets. */
  readonly moved: readonly string[];
  /** The values that it gives to those columns, to the primary key, and to the parent column of a hierarchy. */
  readonly foreignKeys: Row;
  /** True if `data` touches nothing that a rule reads, so a row that is permitted before is permitted after. */
  readonly keepsDecision: boolean;
}

export function changeOf(model: Model, { data: given, action = "update", version }: Row): Change {
  const { facts, access, view } = model;
  const data = withNextVersion(model, dataOf(model, given));
  const columns = Object.keys(data);
  const { action: named, fields } = intentOf(model, action, columns);
  const intent = { action: named, fields, version: seenVersion(model, version) };
  const allowed = permitted(access, intent);
  // The rule that allows a change usually implies the view rule, and then the database needn't check both.
  const required = implies(allowed, view) ? allowed : join("all", [view, allowed]);
  const { pointers, referenced, automatic } = columnKindsOf(facts);
  const pointing = columns.filter((column) => pointers.includes(column));
  const moved = pointing.length > 0 ? relationsSetBy(model, columns) : [];
  const foreignKeys: Row = {};
  for (const column of pointing) foreignKeys[column] = newValue(model, column, data[column]);
  const touched = columns.concat(automatic);
  const keepsDecision =
    pointing.length === 0 &&
    !referenced.some((column) => touched.includes(column)) &&
    !model.policy.rulesOf(intent.action).some((rule) => rule.after ?? rule.whenChanged) &&
    computedIn(model, required) === undefined &&
    !readsAny(required, touched);
  return { data, intent, required, moved, foreignKeys, keepsDecision };
}

interface ColumnKinds {
  /** The primary key, each foreign key, and the parent column of a hierarchy. */
  readonly pointers: readonly string[];
  /** What other records point at, besides the primary key. */
  readonly referenced: readonly string[];
  /** What every update changes, such as `@updatedAt`. */
  readonly automatic: readonly string[];
}

const columnKinds = new WeakMap<ModelFacts, ColumnKinds>();

function columnKindsOf(facts: ModelFacts): ColumnKinds {
  const known = columnKinds.get(facts);
  if (known !== undefined) return known;
  const foreignKeys = Object.values(facts.relations).flatMap((one) => (one.foreignKey ? one.columns : []));
  const kinds = {
    pointers: [...facts.key, ...foreignKeys, ...(facts.hierarchy ? [facts.hierarchy.parent] : [])],
    referenced: referencedColumns(facts),
    automatic: Object.keys(facts.columns).filter((column) => facts.columns[column]?.generated === "update"),
  };
  columnKinds.set(facts, kinds);
  return kinds;
}

/** A rule can lead back to the same row through relations, so a column with the same name counts at any depth. */
function readsAny(residual: Residual, columns: readonly string[]): boolean {
  return questionsIn(residual).some((one) =>
    one.kind === "compare"
      ? columnsReadBy(one).some((column) => columns.includes(column))
      : readsAny(one.where, columns),
  );
}

export interface Statement {
  /** Changes those of the rows that are still permitted, and returns them as they are stored. */
  run(): Promise<Row[]>;
  /** A trigger, a generated column or an extension may change any column, whatever `data` says. */
  readonly isOpaque: boolean;
}

/** Changes permitted rows, and throws unless each is still permitted as it is now stored. */
export async function changeRows(
  transaction: Prisma,
  model: Model,
  rows: readonly Row[],
  change: Change,
  statement: Statement,
): Promise<Row[]> {
  const { data, intent, moved, foreignKeys } = change;
  const { key, hierarchy } = model.facts;
  const checker = unextended(transaction);
  const access = model.access.afterChange();
  const steps = access.steps(intent.action);

  assertKeysStay(model, rows, foreignKeys);
  await assertMovesInView(transaction, model, rows, moved, foreignKeys);
  const throughMoved = steps.filter((step) => moved.includes(step.relation));
  const answersFor = await answersBeforeMoves(checker, model, rows, throughMoved, foreignKeys);
  const doing = {
    action: intent.action,
    fields: Object.keys(data).filter((column) => column !== model.policy.version),
  };
  await tellBefore(transaction, model, doing, rows);
  const assertStillPermitted = await checkAfterUpdate(checker, model, access, intent, rows);
  const referenced = referencedColumns(model.facts).filter((column) => statement.isOpaque || column in data);
  const finish = referenced.length > 0 ? await watchSideEffects(checker, model, rows, referenced) : undefined;

  const write = (): Promise<Row[]> => statement.run();
  const stored = await (setsParent(model, data) ? moveInHierarchy(checker, model, rows, write, foreignKeys) : write());

  const before = new Map(rows.map((row) => [textOf({ ...row, ...foreignKeys }, key), row]));
  const beforeOf = (row: Row): Row => before.get(textOf(row, key)) ?? {};
  if (statement.isOpaque) {
    const followed = [...columnsBehind(model, steps), ...(hierarchy ? [hierarchy.parent] : [])];
    for (const row of stored) {
      await assertPointsAsChecked(checker, model, row, { ...beforeOf(row), ...foreignKeys }, followed);
    }
  }
  await assertStillPermitted(stored, beforeOf, answersFor);
  if (stored.some((row) => textOf(row, referenced) !== textOf(beforeOf(row), referenced))) await finish?.();
  if (model.watcher)
    await tellAfter(
      transaction,
      model,
      doing,
      stored.map((row) => [beforeOf(row), row]),
    );
  return stored;
}

/** The checks follow records by their primary keys, which a change to one could carry on to others. */
function assertKeysStay({ name, facts }: Model, rows: readonly Row[], values: Row): void {
  const isPointedAt = (column: string): boolean =>
    Object.values(facts.relations).some((one) => isImplicit(one) || (!one.foreignKey && one.columns.includes(column)));
  for (const column of facts.key.filter((one) => one in values && isPointedAt(one))) {
    if (rows.every((row) => textOf(row, [column]) === textOf(values, [column]))) continue;
    throw unsupported(
      `changing the key ${name}.${column}, which other records point at`,
      "Create a new record instead.",
    );
  }
}
