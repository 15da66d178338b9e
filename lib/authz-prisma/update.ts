import { implies } from "../authz/implies";
import { type Residual, join } from "../authz/residual";
import { argumentsOf, unsupported } from "./arguments";
import { type Intent, assertAllowed, intentOf, permitted, requireRow } from "./authorize";
import { dataOf, newValue } from "./data";
import { withFacts } from "./decide";
import { type Filter, and, byKeys, computedIn, questionsIn, whereOf } from "./filter";
import { columnsOf, relationsSetBy } from "./foreign-keys";
import { hideUnreadable } from "./hide";
import { moveInHierarchy, setsParent } from "./hierarchy";
import type { Model } from "./model";
import { answersBeforeMoves, assertMovesInView } from "./moves";
import { type Prisma, type Row, tableOf } from "./prisma";
import { SELECTING, planSelection } from "./selection";
import { scopedFilter, uniqueIn } from "./where";
import { changedMeanwhile, readBack } from "./written";

interface Change {
  readonly data: Row;
  readonly intent: Intent;
  /** What a row must meet before the change. */
  readonly required: Residual;
  /** The relations whose foreign key it sets. */
  readonly moved: readonly string[];
  /** The values that it gives to those columns. */
  readonly foreignKeys: Row;
  /** True if the change touches nothing that a rule reads, so a row that is permitted before is permitted after. */
  readonly keepsDecision: boolean;
}

export async function update(prisma: Prisma, model: Model, args: unknown): Promise<Row> {
  const query = argumentsOf(args, `${model.name}.update`, ["where", "data", "action", ...SELECTING]);
  const unique = uniqueIn(model, query.where);
  const change = changeOf(model, query);
  const isComputed = computedIn(model, change.required) !== undefined;
  const filter = scopedFilter(model, query.where, isComputed ? model.view : change.required);

  // Fast path: one statement both checks and updates. If it matches no row, the code below finds the reason.
  if (change.keepsDecision && filter !== false) {
    const selection = planSelection(model, query, model.view);
    const where = uniqueWhere(model, unique, whereOf(model, filter));
    const row = await tableOf(prisma, model)
      .update({ where, data: change.data, ...selection.args })
      .catch(nullIfNoRow);
    if (row !== null) {
      await hideUnreadable(prisma, selection, [row]);
      return row;
    }
  }

  const selection = planSelection(model, query, true);
  return prisma.$transaction(async (transaction) => {
    const before = await requireRow(transaction, model, scopedFilter(model, query.where), change.intent);
    const [after] = await changeRows(transaction, model, [before], filter, change);
    if (after === undefined) throw changedMeanwhile();
    return readBack(transaction, selection, after);
  });
}

/** Changes the permitted rows and skips the rest. If one of them would not be permitted afterwards, none is changed. */
export async function updateMany(prisma: Prisma, model: Model, args: unknown): Promise<{ count: number }> {
  const query = argumentsOf(args, `${model.name}.updateMany`, ["where", "data", "action"]);
  const change = changeOf(model, query);
  const filter = scopedFilter(model, query.where, change.required);
  const where = whereOf(model, filter);
  if (change.keepsDecision) return tableOf(prisma, model).updateMany({ where, data: change.data });
  return prisma.$transaction(async (transaction) => {
    const before = await tableOf(transaction, model).findMany({ where });
    return { count: (await changeRows(transaction, model, before, filter, change)).length };
  });
}

function changeOf(model: Model, { data: given, action = "update" }: Row): Change {
  const { facts, access, view } = model;
  const data = dataOf(model, given);
  const columns = Object.keys(data);
  const key = facts.key.find((column) => columns.includes(column));
  if (key !== undefined) throw unsupported(`changing the key ${model.name}.${key}`, "Create a new record instead.");

  const intent = intentOf(model, action, columns);
  const allowed = permitted(access, intent);
  // The rule that allows a change usually implies the view rule, and then the database needn't check both.
  const required = implies(allowed, view) ? allowed : join("all", [view, allowed]);
  const moved = relationsSetBy(model, columns);
  const pointing = moved.length > 0 ? columnsOf(model, moved).filter((column) => column in data) : [];
  const foreignKeys = Object.fromEntries(pointing.map((column) => [column, newValue(model, column, data[column])]));
  const isTouched = (column: string): boolean => column in data || facts.columns[column]?.generated === "update";
  const keepsDecision =
    moved.length === 0 &&
    !setsParent(model, data) &&
    !model.policy.rulesOf(intent.action).some((rule) => rule.after) &&
    computedIn(model, required) === undefined &&
    !readsAny(required, isTouched);
  return { data, intent, required, moved, foreignKeys, keepsDecision };
}

/** A rule can lead back to the same row through relations, so a column with the same name counts at any depth. */
function readsAny(residual: Residual, isTouched: (column: string) => boolean): boolean {
  return questionsIn(residual).some((one) =>
    one.kind === "compare" ? isTouched(one.column) : readsAny(one.where, isTouched),
  );
}

/** Prisma's `update` wants the unique value at the top of its `where`, and takes no other condition on such a column there. */
function uniqueWhere(model: Model, unique: Row, where: object): object {
  const uniques = Object.entries(where).filter(([name]) => Object.hasOwn(model.facts.uniques, name));
  const isReady = uniques.length > 0 && uniques.every(([name, value]) => unique[name] === value);
  return isReady ? where : { ...unique, AND: where };
}

function nullIfNoRow(error: unknown): null {
  if (error instanceof Object && "code" in error && error.code === "P2025") return null;
  throw error;
}

/** Changes those of the rows that still pass the filter, and throws unless each is still permitted as it is now stored. */
async function changeRows(
  transaction: Prisma,
  model: Model,
  rows: Row[],
  filter: Filter,
  change: Change,
): Promise<Row[]> {
  const { data, intent, moved, foreignKeys } = change;
  const table = tableOf(transaction, model);
  const access = model.access.afterChange();
  const steps = access.steps(intent.action);

  await assertMovesInView(transaction, model, rows, moved, foreignKeys);
  const throughMoved = steps.filter((step) => moved.includes(step.relation));
  const answersFor = await answersBeforeMoves(transaction, model, rows, throughMoved, foreignKeys);
  const write = async (): Promise<Row[]> => {
    const written: Row[] = [];
    for (const some of byKeys(model, rows)) {
      written.push(...(await table.updateManyAndReturn({ where: whereOf(model, and([some, filter])), data })));
    }
    return written;
  };
  const stored = await (setsParent(model, data) ? moveInHierarchy(transaction, model, rows, write) : write());
  for (const row of await withFacts(transaction, model, stored, steps, answersFor)) assertAllowed(access, intent, row);
  return stored;
}
