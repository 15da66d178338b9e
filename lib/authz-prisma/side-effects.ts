import { pick } from "./filter";
import { childrenLeftBy, lockHierarchy } from "./hierarchy";
import { type Hierarchy, hierarchyOf, updatePaths } from "./hierarchy-paths";
import { type Happening, loosens, restrictionsIn, watchRules } from "./lifted-rules";
import { type Model, entityOf } from "./model";
import { type Prisma, type Row, tableOf } from "./prisma";
import { type Effect, effectsOf, possibleEffects } from "./referential-actions";
import { findAgain } from "./send";

// What the scoped client does about the rows that a delete or a key change affects without naming them.

/** Whether a rule or a hierarchy could be affected. A hierarchy's own rows are never deleted while they have children. */
function matters(model: Model, effect: Happening): boolean {
  const isInHierarchy = !effect.isOwn && !effect.columns && model.policy.schema.models[effect.model]?.hierarchy;
  return Boolean(isInHierarchy) || restrictionsIn(model).some((restriction) => loosens(restriction, effect));
}

/** Going by the schema and the rules alone. Without `columns` the write is a delete. */
export function mayHaveSideEffects(model: Model, columns?: readonly string[]): boolean {
  const own = { model: model.name, columns, isOwn: true };
  return [own, ...possibleEffects(model.policy.schema, own)].some((effect) => matters(model, effect));
}

/**
 * Call this before deleting the rows, or before changing `columns` of them, and call what it returns afterwards. That
 * brings the paths of every hierarchy up to date, and throws a 409 if the write has lifted a rule.
 */
export async function watchSideEffects(
  prisma: Prisma,
  model: Model,
  rows: readonly Row[],
  columns?: readonly string[],
): Promise<(() => Promise<void>) | undefined> {
  if (!mayHaveSideEffects(model, columns)) return undefined;
  const { schema } = model.policy;
  const own = { model: model.name, rows, columns, isOwn: true };
  const effects = await effectsOf(prisma, schema, own, (effect) => matters(model, effect));

  const orphans: [model: string, row: Row][] = [];
  const lostPaths: Effect[] = [];
  for (const { model: name, rows: deleted, columns: changed } of effects) {
    if (changed !== undefined || schema.models[name]?.hierarchy === undefined) continue;
    for (const child of await childrenOf(prisma, model, name, deleted)) {
      orphans.push([name, child]);
      lostPaths.push(await pathsThrough(prisma, hierarchyOf(schema, name), child));
    }
  }
  const assertNoneLifted = await watchRules(prisma, model, [own, ...effects, ...lostPaths]);
  return async () => {
    for (const [name, row] of orphans) await updatePaths(prisma, schema, name, row);
    await assertNoneLifted?.();
  };
}

/** Locks the hierarchy, and finds the rows directly below the deleted ones that aren't deleted with them. */
async function childrenOf(prisma: Prisma, model: Model, name: string, keys: readonly Row[]): Promise<Row[]> {
  const entity = entityOf(model.policy.schema, name);
  const deleted = await findAgain(prisma, entity, keys);
  const policy = model.enforced.get(name)?.policy ?? { schema: model.policy.schema, tenant: null };
  await lockHierarchy(prisma, { ...entity, policy }, deleted);
  return childrenLeftBy(prisma, entity, hierarchyOf(model.policy.schema, name), deleted);
}

/** The paths that lead from above a row to the row itself, or to a row below it. */
async function pathsThrough(prisma: Prisma, tree: Hierarchy, row: Row): Promise<Effect> {
  const [paths, here, self] = [tableOf(prisma, { name: tree.paths }), pick(row, tree.within), row[tree.id]];
  const above = await paths.findMany({ where: { ...here, descendantId: self, ancestorId: { not: self } } });
  const below = await paths.findMany({ where: { ...here, ancestorId: self } });
  const rows = above.flatMap(({ ancestorId }) =>
    below.map(({ descendantId }) => ({ ...here, ancestorId, descendantId })),
  );
  return { model: tree.paths, rows };
}
