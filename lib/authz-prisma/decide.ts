import { type Answers, withAnswers } from "../authz/loaded-relations";
import type { BoundStep, Residual } from "../authz/residual";
import { toPredicate } from "../authz/to-predicate";
import { toWhere } from "../authz/to-where";
import { byKeys, columnsIn, computedIn, pick, selecting, stepsIn, textOf } from "./filter";
import type { Model } from "./model";
import { type Prisma, type Row, tableOf } from "./prisma";

/** The columns that must be loaded before calling `holdsFor`. */
export function columnsToDecide(model: Model, residual: Residual): readonly string[] {
  if (computedIn(model, residual) !== undefined) return Object.keys(model.facts.columns);
  return [...(stepsIn(residual).length > 0 ? model.facts.key : []), ...columnsIn(residual)];
}

/**
 * Whether each row meets a residual. Conditions on relations are checked in the database, never against the relations
 * loaded with the row, which may have been filtered.
 */
export async function holdsFor(
  prisma: Prisma,
  model: Model,
  rows: readonly Row[],
  residual: Residual,
): Promise<boolean[]> {
  const steps = stepsIn(residual);
  if (computedIn(model, residual) !== undefined) {
    return (await withFacts(prisma, model, rows, steps)).map(toPredicate(residual));
  }
  if (typeof residual === "boolean" || steps.length === 0) return rows.map(toPredicate(residual));
  return selectedBy(prisma, model, rows, toWhere(residual));
}

/**
 * `holdsFor` for several residuals, which often share relation steps. Each step gets one query of its own, because
 * PostgreSQL may scan the whole related table when a step is inside an OR.
 */
export async function holdsForEach(
  prisma: Prisma,
  model: Model,
  rows: readonly Row[],
  residuals: readonly Residual[],
): Promise<boolean[][]> {
  const steps = residuals.flatMap(stepsIn);
  const needsFacts = steps.length > 0 || residuals.some((residual) => computedIn(model, residual) !== undefined);
  const facts = needsFacts ? await withFacts(prisma, model, rows, steps) : rows;
  return residuals.map((residual) => facts.map(toPredicate(residual)));
}

async function selectedBy(prisma: Prisma, model: Model, rows: readonly Row[], filter: object): Promise<boolean[]> {
  const { key } = model.facts;
  const found = new Set<string>();
  for (const some of byKeys(model, rows)) {
    const hits = await tableOf(prisma, model).findMany({ where: { AND: [some, filter] }, select: selecting(key) });
    for (const hit of hits) found.add(textOf(hit, key));
  }
  return rows.map((row) => found.has(textOf(row, key)));
}

/**
 * Copies the rows and adds their computed facts and the result of each relation step. `known` gives earlier results.
 */
export async function withFacts(
  prisma: Prisma,
  model: Model,
  rows: readonly Row[],
  steps: readonly BoundStep[],
  known: (row: Row) => Answers = () => [],
): Promise<Row[]> {
  const columns: [BoundStep, boolean[]][] = [];
  for (const step of distinct(steps)) columns.push([step, await selectedBy(prisma, model, rows, toWhere(step))]);
  const computed = model.compute && rows.length > 0 ? await model.compute(rows) : [];
  return rows.map((row, index) => {
    const answers = columns.map(([step, holds]) => [step, holds[index] === true] as const);
    return withAnswers({ ...factsIn(model, computed[index]), ...row }, [...answers, ...known(row)]);
  });
}

/** A value other than true or false would disable a deny rule. It is dropped, so that a rule that reads it throws. */
function factsIn(model: Model, computed: object = {}): Row {
  const entries = Object.entries(pick(computed as Row, model.policy.computed));
  return Object.fromEntries(entries.filter(([, value]) => typeof value === "boolean"));
}

export function distinct(steps: readonly BoundStep[]): BoundStep[] {
  return [...new Map(steps.map((step) => [JSON.stringify(step), step])).values()];
}
