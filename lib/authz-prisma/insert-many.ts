import { withAnswers } from "../authz/loaded-relations";
import { Problem } from "../authz/problem";
import { type Intent, assertPermitted, permitted } from "./authorize";
import { storedTableOf } from "./catalog";
import { unextended } from "./client";
import { leftToAsk } from "./decide";
import { selecting } from "./filter";
import { type NewRow, assertDraftAllowed, hidingDuplicates, insert } from "./insert";
import type { Model } from "./model";
import { type Prisma, type Row, tableOf } from "./prisma";
import { type Targets, effectOfNewRows, targetsOf } from "./targets";
import { tellAfter } from "./write-hooks";
import { asStored } from "./written";

// Each new row is checked as if the rows before it were stored already. Where that can make no difference, many rows
// are checked and stored together. Any row in doubt is left to `insert`, which also gives the reason for a refusal.

/** `data` is a row's own, or what an extension has made of it. */
export interface Sent {
  readonly row: NewRow;
  readonly data: unknown;
}

/** Returns the rows that were stored. */
export async function insertMany(
  transaction: Prisma,
  model: Model,
  sent: readonly Sent[],
  options: { readonly skipDuplicates?: unknown },
): Promise<Row[]> {
  const writer = unextended(transaction);
  const table = tableOf(writer, model);
  const select = selecting(Object.keys(model.facts.columns));
  const statement = (some: readonly Sent[]): Promise<Row[]> =>
    table.createManyAndReturn({ ...options, data: some.map(({ data }) => data), select });
  const alone = async (one: Sent): Promise<Row | undefined> =>
    "skipDuplicates" in options ? (await statement([one]))[0] : table.create({ data: one.data, select });

  const batch =
    sent.length > 1
      ? await batchFor(
          writer,
          model,
          sent.map(({ row }) => row),
        )
      : undefined;
  const stored: Row[][] = [];
  let size = sent.length;
  for (let at = 0; at < sent.length; at++) {
    if (batch) {
      const some = sent.slice(at, at + size);
      const [count, rows] = await insertLeading(transaction, model, batch, some, statement);
      stored.push(rows);
      at += count;
      // Looking only so far ahead keeps the work linear if many rows are in doubt.
      size = 4 * count + 16;
    }
    const one = sent[at];
    if (one === undefined) break;
    const inserted = await insert(transaction, writer, model, one.row, () => alone(one)).catch(atIndex(at));
    if (inserted) stored.push([inserted.stored]);
  }
  return stored.flat();
}

function atIndex(index: number): (error: unknown) => never {
  return (error) => {
    if (error instanceof Problem) Object.assign(error.details, { path: `data[${index}]` });
    throw error;
  };
}

interface Batch {
  /** It has the fields of all the rows. */
  readonly intent: Intent;
  /** A row could fail the batch's check and still pass its own, so it joins the batch only if it is sure to pass. */
  readonly isStricter: boolean;
}

/** Undefined if storing one row could get a later one refused. */
async function batchFor(prisma: Prisma, model: Model, rows: readonly NewRow[]): Promise<Batch | undefined> {
  const intent = intentOfAll(rows);
  const effect = effectOfNewRows(
    model,
    intent,
    rows.map(({ draft }) => draft),
  );
  if (model.facts.hierarchy || effect.canRefuse || (await storedTableOf(prisma, model)).hasTrigger) return undefined;
  return { intent, isStricter: effect.canAllow || rows.some((row) => row.intent.fields.length < intent.fields.length) };
}

function intentOfAll(rows: readonly NewRow[]): Intent {
  const fields = new Set(rows.flatMap(({ intent }) => intent.fields));
  return { action: String(rows[0]?.intent.action), fields: [...fields] };
}

/** Whether nothing that can be told before the insert speaks against any of the rows. */
export async function passAsDrafts(prisma: Prisma, model: Model, rows: readonly NewRow[]): Promise<boolean> {
  if (rows.length === 0) return true;
  const batch = { intent: intentOfAll(rows), isStricter: false };
  const drafts = rows.map(({ draft }) => draft);
  const targets = await targetsOf(prisma, model, batch.intent, drafts);
  return (await countPassing(unextended(prisma), model, batch, drafts, targets)) === rows.length;
}

/** Stores the rows up to the first that is in doubt. Returns how many that were, and those that weren't skipped. */
async function insertLeading(
  transaction: Prisma,
  model: Model,
  batch: Batch,
  sent: readonly Sent[],
  statement: (some: readonly Sent[]) => Promise<Row[]>,
): Promise<[count: number, stored: Row[]]> {
  const writer = unextended(transaction);
  const drafts = sent.map(({ row }) => row.draft);
  const targets = await targetsOf(transaction, model, batch.intent, drafts);
  const leading = sent.slice(0, await countPassing(writer, model, batch, drafts, targets));
  if (leading.length === 0) return [0, []];

  const assertEachAllowed = (): void => {
    for (const { row } of leading) assertDraftAllowed(model, row, targets.answersFor(row.draft));
  };
  const written = await hidingDuplicates(() => statement(leading), leading.length, assertEachAllowed);
  const stored = await asStored(writer, model, written);
  await assertPermitted(writer, model, model.access, batch.intent, stored, targets.answersFor);
  await tellAfter(
    writer,
    model,
    { action: batch.intent.action, fields: [] },
    stored.map((row) => [null, row]),
  );
  model.made?.add(model.name, stored);
  return [leading.length, stored];
}

async function countPassing(
  prisma: Prisma,
  model: Model,
  { intent, isStricter }: Batch,
  drafts: readonly Row[],
  targets: Targets,
): Promise<number> {
  const known = leadingOf(drafts, targets.areKnown).map((draft) => withAnswers(draft, targets.answersFor(draft)));
  const groups = await leftToAsk(prisma, model, known, permitted(model.access, intent));
  const passing = new Set(groups.flatMap(([left, rows]) => (left === true || (left && !isStricter) ? rows : [])));
  return leadingOf(known, (row) => passing.has(row)).length;
}

function leadingOf(rows: readonly Row[], holds: (row: Row) => boolean): readonly Row[] {
  const end = rows.findIndex((row) => !holds(row));
  return end < 0 ? rows : rows.slice(0, end);
}
