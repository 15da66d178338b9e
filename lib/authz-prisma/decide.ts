import { type Answers, withAnswers } from "../authz/loaded-relations";
import type { BoundStep, Residual } from "../authz/residual";
import { toPredicate } from "../authz/to-predicate";
import { toWhere } from "../authz/to-where";
import { byKeys, columnsIn, computedIn, pick, selecting, stepsIn, textOf } from "./filter";
import type { Model } from "./model";
import { type Prisma, type Row, tableOf } from "./prisma";

/** The columns that must be loaded before `holdsFor` can be asked. */
export function columnsToDecide(model: Model, residual: Residual): readonly string[] {
  if (computedIn(model, residual) !== undefined) return Object.keys(model.facts.columns);
  return [...(stepsIn(residual).length > 0 ? model.facts.key : []), ...columnsIn(residual)];
}

/** Whether each row meets a residual. Relations are asked of the database, never of what was loaded with the row. */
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
 * The same for several residuals, which often share their steps. Each step is asked once and by itself:
 * given one inside an OR, PostgreSQL may read the whole of the related table.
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

/** Copies of stored rows, with their computed facts and the answer to each step. `known` are answers found earlier. */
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

/** Anything but true or false would switch a deny off. It is left out, so a rule that reads it throws. */
function factsIn(model: Model, computed: object = {}): Row {
  const entries = Object.entries(pick(computed as Row, model.policy.computed));
  return Object.fromEntries(entries.filter(([, value]) => typeof value === "boolean"));
}

export function distinct(steps: readonly BoundStep[]): BoundStep[] {
  return [...new Map(steps.map((step) => [JSON.stringify(step), step])).values()];
}
