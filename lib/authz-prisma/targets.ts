import type { Answers } from "../authz/loaded-relations";
import type { BoundStep, Residual } from "../authz/residual";
import { isImplicit, relationAt } from "../authz/schema";
import { toWhere } from "../authz/to-where";
import { unsupported } from "./arguments";
import { type Intent, permitted } from "./authorize";
import { unextended } from "./client";
import { distinct } from "./decide";
import { and, byKeys, selecting, textOf, whereOf } from "./filter";
import { columnsOf, isUnset, needsTargetCheck, pointable, relationsSetBy, targetOf } from "./foreign-keys";
import { type Model, entityOf } from "./model";
import type { Prisma, Row } from "./prisma";
import { send } from "./send";

// What foreign-keys.ts asks about the records that one new row points at, asked for many rows at once.

export interface Targets {
  /** Whether each record that the row points at was found, under the very key that the row has, and may be pointed at. */
  readonly areKnown: (row: Row) => boolean;
  /** What the rules' steps say of those records. */
  readonly answersFor: (row: Row) => Answers;
}

export async function targetsOf(
  prisma: Prisma,
  model: Model,
  intent: Intent,
  drafts: readonly Row[],
): Promise<Targets> {
  const steps = distinct(model.access.steps(intent.action));
  const relations = new Map<string, Known>();
  for (const name of relationsSetBy(model, Object.keys(model.facts.columns))) {
    const own = steps.filter((step) => step.relation === name);
    relations.set(name, await knownThrough(prisma, model, name, drafts, own));
  }
  const answerTo = (step: BoundStep, row: Row): boolean => {
    const known = relations.get(step.relation);
    // No other record can point at a row that doesn't exist yet.
    if (known === undefined) return false;
    const holding = known.stepsByKey.get(textOf(row, known.columns));
    if (holding !== undefined) return holding.includes(step);
    const what = `a trigger or an extension that sets ${model.name}.${known.columns.join()}, which a rule follows`;
    throw unsupported(what, 'Give the value in "data".');
  };
  const all = [...relations.values()];
  return {
    areKnown: (row) => all.every(({ columns, stepsByKey }) => stepsByKey.has(textOf(row, columns))),
    answersFor: (row) => steps.map((step) => [step, answerTo(step, row)]),
  };
}

interface Known {
  readonly columns: readonly string[];
  /** For each value of the foreign key that is known to be fine, the steps that hold. */
  readonly stepsByKey: ReadonlyMap<string, readonly BoundStep[]>;
}

async function knownThrough(
  prisma: Prisma,
  model: Model,
  name: string,
  drafts: readonly Row[],
  steps: readonly BoundStep[],
): Promise<Known> {
  const columns = columnsOf(model, [name]);
  const keyOf = (row: Row): string => textOf(row, columns);
  const rows = [...new Map(drafts.map((row) => [keyOf(row), row])).values()];
  const unset = rows.filter((row) => columns.some((column) => row[column] === null));
  const set = rows.filter((row) => !isUnset(model, name, row));

  const toCheck = set.filter((row) => needsTargetCheck(model, name, row));
  const others = set.filter((row) => !needsTargetCheck(model, name, row));
  // A step that doesn't find a record says "no" only if the record is there under that very key.
  const known = [
    ...(toCheck.length > 0 ? await meeting(prisma, model, name, toCheck, pointable(model, name)) : []),
    ...(steps.length > 0 && !isMade(others) ? await meeting(unextended(prisma), model, name, others, true) : others),
  ];
  const stepsByKey = new Map([...unset, ...known].map((row): [string, BoundStep[]] => [keyOf(row), []]));
  for (const step of steps) {
    for (const row of await meeting(unextended(prisma), model, name, known, step.where)) {
      stepsByKey.get(keyOf(row))?.push(step);
    }
  }
  return { columns, stepsByKey };

  function isMade(some: readonly Row[]): boolean {
    const target = relationAt(model.policy.schema, model.name, name).model;
    return some.every((row) => model.made?.has(target, targetOf(model, name, row)));
  }
}

/** Those of the rows that point at a record which meets the residual. */
async function meeting(
  prisma: Prisma,
  model: Model,
  name: string,
  rows: readonly Row[],
  residual: Residual,
): Promise<Row[]> {
  if (residual === false) return [];
  const { schema } = model.policy;
  const relation = relationAt(schema, model.name, name);
  const target = entityOf(schema, relation.model);
  const references = relationAt(schema, relation.model, relation.back).columns;
  const found = new Set<string>();
  for (const some of byKeys(
    target,
    rows.map((row) => targetOf(model, name, row)),
    references,
  )) {
    const where = whereOf(target, and([some, residual === true || toWhere(residual)]));
    const records = await send(prisma, target, "findMany", { where, select: selecting(references) });
    for (const record of records) found.add(textOf(record, references));
  }
  return rows.filter((row) => found.has(textOf(row, relation.columns)));
}

/** What storing one new row can do to the check of another: "members may add a member", "one vote for each person". */
export interface Effect {
  canAllow: boolean;
  canRefuse: boolean;
}

export function effectOfNewRows(model: Model, intent: Intent, drafts: readonly Row[]): Effect {
  const { schema } = model.policy;
  const effect = { canAllow: false, canRefuse: false };
  const walk = (name: string, residual: Residual, isWanted: boolean, isNewRow = false): void => {
    if (typeof residual === "boolean" || residual.kind === "compare") return;
    if (residual.kind === "not") return walk(name, residual.of, !isWanted, isNewRow);
    if (residual.kind !== "step") return residual.of.forEach((part) => walk(name, part, isWanted, isNewRow));
    const relation = relationAt(schema, name, residual.relation);
    if (!relation.foreignKey && isNewRow) return;
    if (!relation.foreignKey && !isImplicit(relation) && relation.model === model.name) {
      effect[isWanted ? "canAllow" : "canRefuse"] = true;
    }
    walk(relation.model, residual.where, isWanted);
  };
  walk(model.name, permitted(model.access, intent), true, true);
  for (const name of relationsSetBy(model, Object.keys(model.facts.columns))) {
    if (!drafts.some((draft) => needsTargetCheck(model, name, draft))) continue;
    walk(relationAt(schema, model.name, name).model, pointable(model, name), true);
  }
  return effect;
}
