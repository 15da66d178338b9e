import { withAnswers } from "../authz/loaded-relations";
import { refused } from "../authz/problem";
import { argumentsOf, listOf } from "./arguments";
import { assertAllowed, intentOf } from "./authorize";
import { dataOf, draftOf } from "./data";
import { withFacts } from "./decide";
import { answersFromTargets, assertTargetInView, relationsSetBy } from "./foreign-keys";
import { lockHierarchy, placeInHierarchy } from "./hierarchy";
import type { Model } from "./model";
import { type Prisma, type Row, tableOf } from "./prisma";
import { SELECTING, planSelection } from "./selection";
import { readBack } from "./written";

export function create(prisma: Prisma, model: Model, args: unknown): Promise<Row> {
  const query = argumentsOf(args, `${model.name}.create`, ["data", "action", ...SELECTING]);
  // The caller may be unable to view the new row, so the plan can't assume that it meets the view rules.
  const selection = planSelection(model, query, true);
  return prisma.$transaction(async (transaction) => {
    const stored = await insert(transaction, model, query.data, query.action);
    return readBack(transaction, selection, stored);
  });
}

/** All the rows are stored, or none. */
export function createMany(prisma: Prisma, model: Model, args: unknown): Promise<{ count: number }> {
  const query = argumentsOf(args, `${model.name}.createMany`, ["data", "action"]);
  const rows = listOf(query.data);
  return prisma.$transaction(async (transaction) => {
    for (const data of rows) await insert(transaction, model, data, query.action);
    return { count: rows.length };
  });
}

async function insert(transaction: Prisma, model: Model, given: unknown, action: unknown = "create"): Promise<Row> {
  const { access, facts } = model;
  const data = dataOf(model, given);
  const intent = intentOf(model, action, Object.keys(data));
  if (!access.canSome(intent.action)) throw refused(access.explain(intent.action));

  const draft = draftOf(model, data);
  await lockHierarchy(transaction, model, draft);
  for (const relation of relationsSetBy(model, Object.keys(facts.columns))) {
    await assertTargetInView(transaction, model, relation, draft);
  }
  const answers = await answersFromTargets(transaction, model, draft, access.steps(intent.action));

  // Refuse before inserting where possible, so that a unique-index error reveals nothing to a refused caller.
  if (access.columns(intent.action).every((column) => column in draft)) {
    assertAllowed(access, intent, withAnswers(draft, answers));
  }
  const stored = await tableOf(transaction, model).create({ data });
  for (const complete of await withFacts(transaction, model, [stored], [], () => answers)) {
    assertAllowed(access, intent, complete);
  }
  await placeInHierarchy(transaction, model, [stored]);
  return stored;
}
