import { types } from "node:util";
import { type BoundComparison, columnsReadBy } from "../authz/condition";
import { type Answers, answerTo, withAnswers } from "../authz/loaded-relations";
import { DATE_AS_TEXT } from "../authz/native-types";
import { type BoundStep, type Open, type Question, type Residual, questionsIn, settle } from "../authz/residual";
import { toPredicate } from "../authz/to-predicate";
import { storedTableOf } from "./catalog";
import { computedFieldsOf, isExtended, unextended } from "./client";
import { ChangedMeanwhile } from "./errors";
import { columnsIn, computedIn, filterOf, identityOf, pick, textOf } from "./filter";
import { type Model, isColumn } from "./model";
import type { Prisma, Row } from "./prisma";
import { findAgain } from "./send";
import { isSnapshot } from "./transaction";

// Decisions on rows that are already loaded. The database is the judge: a question is answered in memory only if the
// database is known to give the same answer. `prisma` must be the client that loaded the rows.

/** The columns that must be loaded before calling `holdsFor`. */
export function columnsToDecide(model: Model, residual: Residual): readonly string[] {
  if (computedIn(model, residual) !== undefined) return Object.keys(model.facts.columns);
  return typeof residual === "boolean" ? [] : [...identityOf(model), ...columnsIn(residual)];
}

/**
 * Whether each row meets a residual. A row that the database doesn't find again doesn't meet it. `shown` are the
 * columns that a "yes" reveals. If the row has other values in them by now, the answer isn't about the loaded values,
 * and this throws.
 */
export async function holdsFor(
  prisma: Prisma,
  model: Model,
  rows: readonly Row[],
  residual: Residual,
  shown: readonly string[] = [],
): Promise<boolean[]> {
  if (typeof residual === "boolean") return rows.map(() => residual);
  const isComputed = computedIn(model, residual) !== undefined;
  return holdsWithFacts(prisma, model, isComputed ? await withKnown(model, rows) : rows, residual, shown);
}

/** `holdsFor`, for rows that come from `withKnown`. */
export async function holdsWithFacts(
  prisma: Prisma,
  model: Model,
  rows: readonly Row[],
  residual: Residual,
  shown: readonly string[] = [],
): Promise<boolean[]> {
  const allowed = new Set<Row>();
  for (const [left, some] of await leftToAsk(prisma, model, rows, residual)) {
    const compared = [...shown, ...columnsIn(residual)];
    const passing =
      typeof left === "boolean" ? some.filter(() => left) : await selected(prisma, model, some, left, compared);
    for (const row of passing) allowed.add(row);
  }
  return rows.map((row) => allowed.has(row));
}

/** Groups the rows by what is left of the residual for the database to answer. */
export async function leftToAsk(
  prisma: Prisma,
  model: Model,
  rows: readonly Row[],
  residual: Residual,
): Promise<[Residual, Row[]][]> {
  const questions = questionsIn(residual);
  const judges = await judgesOf(prisma, model, rows, questions);
  const groups = new Map<string, [Residual, Row[]]>();
  for (const row of rows) {
    const answers = judges.map((judge) => judge(row));
    const group = groups.get(answers.join()) ?? [settle(residual, (one) => answers[questions.indexOf(one)]), []];
    groups.set(answers.join(), group);
    group[1].push(row);
  }
  return [...groups.values()];
}

/** Answers a question about a row in memory, or gives undefined if only the database can. */
type Judge = (row: Row) => boolean | undefined;

async function judgesOf(
  prisma: Prisma,
  model: Model,
  rows: readonly Row[],
  questions: readonly Question[],
): Promise<Judge[]> {
  // An extension may have changed any value on its way here.
  const isAsStored = rows.length > 0 && !isExtended(prisma);
  const judges: Judge[] = [];
  for (const question of questions) {
    const inMemory = toPredicate(question);
    if (question.kind === "compare" && (await isExact(question))) {
      const columns = columnsReadBy(question);
      judges.push((row) => (columns.some((column) => row[column] === undefined) ? undefined : inMemory(row)));
    } else judges.push((row) => answerTo(question, row));
  }
  return judges;

  async function isExact(comparison: BoundComparison): Promise<boolean> {
    if (model.policy.computed.includes(comparison.column)) return true;
    if (!isAsStored || (comparison.other && comparison.native === DATE_AS_TEXT)) return false;
    const { exact } = await storedTableOf(prisma, model);
    return columnsReadBy(comparison).every((column) => exact.has(column));
  }
}

/** Those of the rows that the database finds with a condition. They must still hold the same values in `columns`. */
async function selected(
  prisma: Prisma,
  model: Model,
  rows: readonly Row[],
  condition: Open | true,
  columns: readonly string[],
): Promise<Row[]> {
  const uncomputed = computedIn(model, condition);
  if (uncomputed !== undefined) throw new TypeError(`The policy needs "${uncomputed}", which was not loaded.`);
  const key = identityOf(model);
  // An extension can select rows without their key.
  if (!rows.every((row) => key.every((column) => column in row))) return [];
  // In a snapshot the row can't have changed, so a difference is an extension's work, such as decrypting a column.
  const mayHaveChanged = !(isExtended(prisma) && isSnapshot(prisma, model.client));
  const compared = mayHaveChanged ? loadedOf(model, rows[0] ?? {}, columns) : [];
  const found = await findAgain(unextended(prisma), model, rows, filterOf(model, condition), compared);
  const stored = new Map(found.map((row) => [textOf(row, key), textOf(row, compared)]));
  return rows.filter((row) => {
    const values = stored.get(textOf(row, key));
    if (values !== undefined && values !== textOf(row, compared)) throw new ChangedMeanwhile();
    return values !== undefined;
  });
}

/** Those of the columns that a row has. One that only a result extension's field shows can't be compared. */
function loadedOf(model: Model, row: Row, columns: readonly string[]): string[] {
  for (const [name, { needs }] of Object.entries(computedFieldsOf(model.client, model.name))) {
    if (name in row && needs.some((need) => columns.includes(need) && !(need in row))) throw new ChangedMeanwhile();
  }
  return columns.filter((column) => isColumn(model, column) && column in row);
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
  if (residuals.length === 0) return [];
  const isComputed = residuals.some((residual) => computedIn(model, residual) !== undefined);
  const known = isComputed ? await withKnown(model, rows) : rows;
  const questions = residuals.flatMap((residual) => questionsIn(residual));
  const answered = await withAllAnswers(prisma, model, known, questions);
  return residuals.map((residual) => answered.map(toPredicate(residual)));
}

/** Copies the rows, and adds the answers that `known` gives, and their computed facts unless `asked` reads none. */
export async function withKnown(
  model: Model,
  rows: readonly Row[],
  known: (row: Row) => Answers<Question> = () => [],
  asked?: readonly Residual[],
): Promise<Row[]> {
  const isNeeded = asked?.some((residual) => computedIn(model, residual) !== undefined) ?? true;
  const computed = model.compute && rows.length > 0 && isNeeded ? await model.compute(rows) : [];
  return rows.map((row, index) =>
    withAnswers({ ...factsIn(model, computed[index]), ...copyOf(model, row) }, known(row)),
  );
}

/** Reading a result extension's field would compute it now, from columns that are yet to be hidden. */
function copyOf(model: Model, row: Row): Row {
  return pick(
    row,
    Object.keys(model.facts.columns).filter((column) => column in row),
  );
}

/** Asks the database each question that memory can't answer, so that any check or explanation of them can follow. */
export async function withAllAnswers(
  prisma: Prisma,
  model: Model,
  rows: readonly Row[],
  asked: readonly Question[],
): Promise<readonly Row[]> {
  const questions = distinct(asked).filter((question) => computedIn(model, question) === undefined);
  const judges = await judgesOf(prisma, model, rows, questions);
  const results: [Question, Set<Row>][] = [];
  for (const [at, question] of questions.entries()) {
    if (rows.every((row) => judges[at]?.(row) !== undefined)) continue;
    results.push([question, new Set(await selected(prisma, model, rows, question, []))]);
  }
  if (results.length === 0) return rows;

  // "Not found" means "no" only for a row that is still there, and still the same.
  const read = questions.flatMap((one) => (one.kind === "compare" ? columnsReadBy(one) : joinColumnsOf(model, one)));
  if ((await selected(prisma, model, rows, true, read)).length < rows.length) throw new ChangedMeanwhile();
  return rows.map((row) => {
    const answers = results.map(([one, found]) => [one, answerTo(one, row) ?? found.has(row)] as const);
    return withAnswers(types.isProxy(row) ? copyOf(model, row) : row, answers);
  });
}

function joinColumnsOf(model: Model, { relation }: BoundStep): readonly string[] {
  return model.facts.relations[relation]?.columns ?? [];
}

/** Both of the above: copies of the rows that can be checked and explained. */
export async function withFacts(
  prisma: Prisma,
  model: Model,
  rows: readonly Row[],
  questions: readonly Question[],
  known?: (row: Row) => Answers,
): Promise<Row[]> {
  return [...(await withAllAnswers(prisma, model, await withKnown(model, rows, known, questions), questions))];
}

/** A value other than true or false would disable a deny rule. It is dropped, so that a rule that reads it throws. */
function factsIn(model: Model, computed: object = {}): Row {
  const entries = Object.entries(pick(computed as Row, model.policy.computed));
  return Object.fromEntries(entries.filter(([, value]) => typeof value === "boolean"));
}

export function distinct<One extends Question>(questions: readonly One[]): One[] {
  return [...new Map(questions.map((question) => [JSON.stringify(question), question])).values()];
}
