import { type Answers, withAnswers } from "../authz/loaded-relations";
import { refused } from "../authz/problem";
import { listOf } from "./arguments";
import { type Intent, assertAllowed, assertPermitted, intentOf, permitted } from "./authorize";
import { unextended } from "./client";
import { dataOf, draftOf } from "./data";
import { leftToAsk } from "./decide";
import { DUPLICATE, hasCode } from "./errors";
import { textOf } from "./filter";
import {
  answersFromTargets,
  columnsBehind,
  mayPoint,
  mayPointAtHidden,
  noSuchTarget,
  relationsSetBy,
} from "./foreign-keys";
import { lockHierarchy, placeInHierarchy } from "./hierarchy";
import type { Model } from "./model";
import type { Prisma, Row } from "./prisma";
import { found } from "./read";
import { tellAfter } from "./write-hooks";
import { asStored, assertPointsAsChecked } from "./written";

// Storing one new row: the checks before it, the statement, and the checks on what was stored.

export interface NewRow {
  readonly data: Row;
  readonly intent: Intent;
  /** The row as it should be stored. */
  readonly draft: Row;
}

/** `links` are the implicit many-to-many relations that the same call writes. Field rules apply to them too. */
export function newRow(
  model: Model,
  given: unknown,
  action: unknown = "create",
  links: readonly string[] = [],
): NewRow {
  const data = dataOf(model, given);
  const intent = intentOf(model, action, [...Object.keys(data), ...links]);
  assertCanSome(model, intent);
  return { data, intent, draft: draftOf(model, data) };
}

export function assertCanSome({ access }: Model, { action }: Intent): void {
  if (!access.canSome(action)) throw refused(access.explain(action));
}

/** Refuses what can be refused before the insert. It returns what the rules say of the records that the row points at. */
export async function checkDraft(prisma: Prisma, model: Model, row: NewRow): Promise<Answers> {
  const { access, facts } = model;
  const { intent, draft } = row;
  const strays: string[] = [];
  for (const relation of relationsSetBy(model, Object.keys(facts.columns))) {
    if (await mayPoint(prisma, model, relation, draft)) continue;
    if (!mayPointAtHidden(model, relation)) throw noSuchTarget(model, relation);
    strays.push(relation);
  }
  const stored = unextended(prisma);
  const answers = await answersFromTargets(stored, model, draft, access.steps(intent.action));
  // Only a caller whom the rules let in may learn whether a hidden record exists. One of another tenant counts as none.
  for (const relation of strays) {
    assertDraftAllowed(
      model,
      row,
      answers.map(([step, holds]) => [step, holds && !strays.includes(step.relation)]),
    );
    throw noSuchTarget(model, relation);
  }
  const [group] = await leftToAsk(stored, model, [withAnswers(draft, answers)], permitted(access, intent));
  if (group?.[0] === false) assertDraftAllowed(model, row, answers);
  return answers;
}

export function assertDraftAllowed({ access }: Model, { intent, draft }: NewRow, answers: Answers): void {
  const isComplete = access.columns(intent.action).every((column) => column in draft);
  if (isComplete) assertAllowed(access, intent, withAnswers(draft, answers));
}

export interface Inserted {
  /** What the statement returned. */
  readonly written: Row;
  readonly stored: Row;
}

/** `statement` runs on `writer`. It gives nothing if it has skipped the row as a duplicate, and so does this. */
export async function insert(
  transaction: Prisma,
  writer: Prisma,
  model: Model,
  row: NewRow,
  statement: () => Promise<Row | undefined>,
): Promise<Inserted | undefined> {
  const { intent, draft } = row;
  const checker = unextended(transaction);
  await lockHierarchy(checker, model, draft);
  const answers = await checkDraft(transaction, model, row);
  const written = await hidingDuplicates(statement, 1, () => assertDraftAllowed(model, row, answers));
  if (written === undefined) return undefined;

  const stored = found((await asStored(writer, model, [written]))[0]);
  await assertPointsAsChecked(checker, model, stored, draft, columnsBehind(model, model.access.steps(intent.action)));
  await assertPermitted(checker, model, model.access, intent, [stored], () => answers);
  const parent = listOf(model.facts.hierarchy?.parent).map(String);
  if (textOf(stored, parent) !== textOf(draft, parent)) await lockHierarchy(checker, model, stored);
  await placeInHierarchy(checker, model, [stored]);
  await tellAfter(checker, model, { action: intent.action, fields: [] }, [[null, stored]]);
  model.made?.add(model.name, [stored]);
  return { written, stored };
}

/** A unique index must reveal nothing to a caller who would be refused, by its error or by a row that is skipped. */
export async function hidingDuplicates<Written>(
  statement: () => Promise<Written>,
  rows: number,
  assertAllowedAnyway: () => void,
): Promise<Written> {
  const written = await statement().catch((error: unknown) => {
    if (hasCode(error, DUPLICATE)) assertAllowedAnyway();
    throw error;
  });
  if (listOf(written).length < rows) assertAllowedAnyway();
  return written;
}
