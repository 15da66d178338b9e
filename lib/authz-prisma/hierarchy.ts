import { sqltag as sql } from "@prisma/client/runtime/client";
import { withArticle } from "../authz/grammar";
import { Problem } from "../authz/problem";
import { listOf } from "./arguments";
import { byKeys, pick, selecting, textOf } from "./filter";
import { type Hierarchy, deepestLevel, hierarchyOf, touchPathsAbove, updatePaths } from "./hierarchy-paths";
import type { Entity, Model } from "./model";
import { type Prisma, type Row, tableOf } from "./prisma";
import { findAgain } from "./send";

// The steps that the scoped client adds to a write to a hierarchical model. Each runs in the write's transaction.

/** A row at the top is on level 1. */
export const MAX_LEVELS = 64;

export function cycleProblem(type: string): Problem {
  return new Problem(409, `This would make a cycle: ${withArticle(type)} cannot be below itself.`, {
    rule: "no cycles",
  });
}

export function depthProblem(type: string): Problem {
  const message = `This would nest ${withArticle(type)} more than ${MAX_LEVELS} levels deep, which is the limit.`;
  return new Problem(409, message, { rule: "depth limit" });
}

/**
 * Serializes the changes to one tenant's hierarchy. Otherwise two moves could each pass the cycle check and together
 * create a cycle. SQLite needs no lock, because it allows one writer at a time.
 *
 * Above `ReadCommitted`, a transaction that has waited for the lock still sees the paths as they were before. So each
 * change also writes to the paths above its rows, and PostgreSQL fails a transaction that has missed such a write.
 */
export async function lockHierarchy(
  transaction: Prisma,
  model: Entity & { readonly policy: Pick<Model["policy"], "schema" | "tenant"> },
  changing: Row | readonly Row[],
): Promise<void> {
  const { name, facts, policy } = model;
  if (facts.hierarchy === undefined) return;
  const rows = listOf(changing) as Row[];
  // This detects PostgreSQL, which converts the text to a number where SQLite does not.
  const [database] = await transaction.$queryRaw(sql`SELECT 1 = '1' AS postgres`);
  if (!Number(database?.postgres)) return;
  for (const tenant of new Set(rows.map((row) => textOf(row, policy.tenant === null ? [] : [policy.tenant])))) {
    await transaction.$executeRaw(sql`SELECT pg_advisory_xact_lock(hashtext(${`${name} ${tenant}`}))`);
  }
  await touchPathsAbove(transaction, hierarchyOf(policy.schema, name), rows);
}

/** Call this once the rows are stored with their new parents. A 409 from here rolls the write back. */
export async function placeInHierarchy(transaction: Prisma, model: Model, rows: readonly Row[]): Promise<void> {
  if (model.facts.hierarchy === undefined) return;
  const { policy, name } = model;
  const tree = hierarchyOf(policy.schema, name);

  // The paths are still the old ones, so they tell whether the new parent is below the row.
  for (const row of rows.filter((one) => one[tree.parent] !== null)) {
    const where = { ...pick(row, tree.within), ancestorId: row[tree.id], descendantId: row[tree.parent] };
    const isBelow = (await tableOf(transaction, { name: tree.paths }).count({ where })) !== 0;
    if (isBelow || row[tree.parent] === row[tree.id]) throw cycleProblem(policy.type);
  }
  for (const row of rows) await updatePaths(transaction, policy.schema, name, row);
  for (const row of rows.filter((one) => one[tree.parent] !== null)) {
    if ((await deepestLevel(transaction, tree, row)) > MAX_LEVELS) throw depthProblem(policy.type);
  }
}

export function setsParent({ facts }: Model, data: Row): boolean {
  return facts.hierarchy !== undefined && facts.hierarchy.parent in data;
}

/** Runs an update that sets the parent column. A row whose parent stays the same is left alone, even in a stored cycle. */
export async function moveInHierarchy(
  transaction: Prisma,
  model: Model,
  rows: readonly Row[],
  write: () => Promise<Row[]>,
  destination: Row = {},
): Promise<Row[]> {
  await lockHierarchy(
    transaction,
    model,
    rows.map((row) => ({ ...row, ...destination })),
  );
  const place = [...model.facts.key, hierarchyOf(model.policy.schema, model.name).parent];
  // Read the parents again under the lock, because another move may have committed first.
  const places = new Set((await findAgain(transaction, model, rows, true, place)).map((row) => textOf(row, place)));
  const stored = await write();
  const moved = stored.filter((row) => !places.has(textOf(row, place)));
  await placeInHierarchy(transaction, model, moved);
  return stored;
}

/**
 * Refuses to delete rows whose children would stay. Those would keep their paths to the ancestors, and the inherited
 * access.
 */
export async function assertNothingBelow(
  transaction: Prisma,
  model: Model,
  deleted: Row | readonly Row[],
): Promise<void> {
  if (model.facts.hierarchy === undefined) return;
  await lockHierarchy(transaction, model, deleted);
  const tree = hierarchyOf(model.policy.schema, model.name);
  if ((await childrenLeftBy(transaction, model, tree, listOf(deleted) as Row[])).length === 0) return;
  const message = `This ${model.policy.type} has others below it. Move or delete those first.`;
  throw new Problem(409, message, { rule: "not empty" });
}

/** The rows directly below the deleted ones that aren't deleted with them. */
export async function childrenLeftBy(
  prisma: Prisma,
  entity: Entity,
  tree: Hierarchy,
  deleted: readonly Row[],
): Promise<Row[]> {
  const { id, parent, within } = tree;
  const place = [...within, id];
  const gone = new Set(deleted.map((row) => textOf(row, place)));
  const pointers = deleted.map((row) => ({ ...pick(row, within), [parent]: row[id] }));
  const children: Row[] = [];
  for (const where of byKeys(entity, pointers, [...within, parent])) {
    const rows = await tableOf(prisma, entity).findMany({ where, select: selecting(place) });
    for (const row of rows) if (!gone.has(textOf(row, place))) children.push(row);
  }
  return children;
}
