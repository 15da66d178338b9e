import { type Answers, withAnswers } from "../authz/loaded-relations";
import { Problem, refused } from "../authz/problem";
import { argumentsOf, listOf, unsupported } from "./arguments";
import { type Intent, assertAllowed, assertPermitted, intentOf, permitted } from "./authorize";
import { isReplaced, unextended } from "./client";
import { dataOf, draftOf } from "./data";
import { leftToAsk } from "./decide";
import { DUPLICATE, hasCode } from "./errors";
import { goesThroughExtensions, throughExtensions, writerFor } from "./extensions";
import { textOf } from "./filter";
import { answersFromTargets, assertTargetInView, columnsBehind, relationsSetBy } from "./foreign-keys";
import { lockHierarchy, placeInHierarchy } from "./hierarchy";
import type { Model } from "./model";
import { type Prisma, type Row, tableOf } from "./prisma";
import { found } from "./read";
import { SELECTING, planSelection } from "./selection";
import { atomically, rehearse } from "./transaction";
import { asStored, assertPointsAsChecked, readBack } from "./written";

interface NewRow {
  readonly data: Row;
  readonly intent: Intent;
  /** The row as it should be stored. */
  readonly draft: Row;
}

export async function create(prisma: Prisma, model: Model, args: unknown): Promise<Row> {
  const query = argumentsOf(args, `${model.name}.create`, ["data", "action", ...SELECTING]);
  // The caller may be unable to view the new row, so the plan can't assume that it meets the view rules.
  const selection = planSelection(model, query, true);
  const row = newRow(model, query.data, query.action);
  const run = ({ data }: { data?: unknown }): Promise<Row> =>
    atomically(prisma, async (transaction) => {
      const writer = writerFor(transaction, model, "create");
      const { written, stored } = await insert(transaction, writer, model, row, data);
      return readBack(writer, selection, written, written === stored);
    });

  if (!goesThroughExtensions(model, "create")) return run(row);
  const check = (): Promise<unknown> => checkDraft(prisma, model, row);
  const write = { method: "create", args: { data: row.data, ...selection.args }, check, run, selection } as const;
  return found((await throughExtensions(prisma, model, write)) as Row | null);
}

/** All the rows are stored, or none. */
export async function createMany(prisma: Prisma, model: Model, args: unknown): Promise<{ count: number }> {
  const query = argumentsOf(args, `${model.name}.createMany`, ["data", "action"]);
  if (isReplaced(model.client, model.name, "createMany")) {
    throw unsupported(`a model extension that replaces ${model.name}.createMany`, "Make it a query extension.");
  }
  const rows = listOf(query.data).map((data) => newRow(model, data, query.action));
  const given = { data: rows.map(({ data }) => data) };
  const insertAll = async (transaction: Prisma, { data }: { data?: unknown }): Promise<{ count: number }> => {
    const sent = listOf(data);
    if (sent.length !== rows.length) {
      throw unsupported(`an extension that adds or drops rows in ${model.name}.createMany`, "Do so before the call.");
    }
    for (const [at, row] of rows.entries()) await insert(transaction, unextended(transaction), model, row, sent[at]);
    return { count: rows.length };
  };
  const run = (passed: Row): Promise<{ count: number }> => atomically(prisma, (inner) => insertAll(inner, passed));

  if (!goesThroughExtensions(model, "createMany")) return run(given);
  const check = async (): Promise<void> => {
    try {
      for (const row of rows) await checkDraft(prisma, model, row);
    } catch (error) {
      // The row may depend on an earlier one of the same call.
      if (!(error instanceof Problem)) throw error;
      await rehearse(prisma, (transaction) => insertAll(transaction, given));
    }
  };
  return throughExtensions(prisma, model, { method: "createMany", args: given, check, run }) as ReturnType<typeof run>;
}

function newRow(model: Model, given: unknown, action: unknown = "create"): NewRow {
  const data = dataOf(model, given);
  const intent = intentOf(model, action, Object.keys(data));
  if (!model.access.canSome(intent.action)) throw refused(model.access.explain(intent.action));
  return { data, intent, draft: draftOf(model, data) };
}

/** Refuses what can be refused before the insert. It returns what the rules say of the records that the row points at. */
async function checkDraft(prisma: Prisma, model: Model, row: NewRow): Promise<Answers> {
  const { access, facts } = model;
  const { intent, draft } = row;
  for (const relation of relationsSetBy(model, Object.keys(facts.columns))) {
    await assertTargetInView(prisma, model, relation, draft);
  }
  const stored = unextended(prisma);
  const answers = await answersFromTargets(stored, model, draft, access.steps(intent.action));
  const [group] = await leftToAsk(stored, model, [withAnswers(draft, answers)], permitted(access, intent));
  if (group?.[0] === false) assertDraftAllowed(model, row, answers);
  return answers;
}

function assertDraftAllowed({ access }: Model, { intent, draft }: NewRow, answers: Answers): void {
  const isComplete = access.columns(intent.action).every((column) => column in draft);
  if (isComplete) assertAllowed(access, intent, withAnswers(draft, answers));
}

/** `data` is the row's own, or what an extension has made of it. */
async function insert(
  transaction: Prisma,
  writer: Prisma,
  model: Model,
  row: NewRow,
  data: unknown,
): Promise<{ written: Row; stored: Row }> {
  const { intent, draft } = row;
  const checker = unextended(transaction);
  await lockHierarchy(checker, model, draft);
  const answers = await checkDraft(transaction, model, row);
  const written = await tableOf(writer, model)
    .create({ data })
    .catch((error: unknown) => {
      // A unique index's error must reveal nothing to a caller who would be refused.
      if (hasCode(error, DUPLICATE)) assertDraftAllowed(model, row, answers);
      throw error;
    });

  const stored = found((await asStored(writer, model, [written]))[0]);
  await assertPointsAsChecked(checker, model, stored, draft, columnsBehind(model, model.access.steps(intent.action)));
  await assertPermitted(checker, model, model.access, intent, [stored], () => answers);
  const parent = listOf(model.facts.hierarchy?.parent).map(String);
  if (textOf(stored, parent) !== textOf(draft, parent)) await lockHierarchy(checker, model, stored);
  await placeInHierarchy(checker, model, [stored]);
  return { written, stored };
}
