import { type Sql, join, raw, sqltag as sql } from "@prisma/client/runtime/client";
import { type HierarchyFacts, type Schema, factsOf } from "../authz/schema";
import { listOf } from "./arguments";
import { adapterSchemaOf, unextended } from "./client";
import { inBatches, pick, selecting, textOf } from "./filter";
import { type Prisma, type Row, tableOf } from "./prisma";

// A hierarchy's paths are a closure table: they pair each row with itself and with each of its ancestors, and are
// derived from the parent column alone. The SQL here works on both SQLite and PostgreSQL. Table and column names come
// from the schema, never from input.
//
// No statement joins the paths to themselves: ids are read first, and sent back as lists. Until PostgreSQL has analysed
// a tenant's rows it expects to find one, and runs such a join by scanning the tenant's paths once for each of them.

export interface Hierarchy extends HierarchyFacts {
  readonly model: string;
  /** The `@@schema` of the model and of its paths, by model. */
  readonly schemas?: Readonly<Record<string, string | undefined>>;
}

export function hierarchyOf(schema: Schema, model: string): Hierarchy {
  const { hierarchy } = factsOf(schema, model);
  if (hierarchy === undefined) throw new TypeError(`No column of ${model} is marked "/// @hierarchy(…)".`);
  const schemas = Object.fromEntries([model, hierarchy.paths].map((name) => [name, factsOf(schema, name).schema]));
  return { ...hierarchy, model, schemas };
}

/**
 * Updates the paths of a row and its descendants to match its parent column. The scoped client does this by itself.
 * Call it in the transaction of any other write that creates or moves a row. It checks neither cycles nor depth.
 */
export async function updatePaths(client: object, schema: Schema, model: string, row: object): Promise<void> {
  const prisma = unextended(client as Prisma);
  const tree = hierarchyOf(schema, model);
  const missing = [...tree.within, tree.id].find((column) => (row as Row)[column] === undefined);
  if (missing !== undefined) throw new TypeError(`updatePaths needs the row's "${missing}". Select it.`);
  const { paths, ancestor, descendant } = namesOf(prisma, tree);
  const self = (row as Row)[tree.id];
  const here = sameTree(tree, tree.paths, row as Row);
  const above = await idsIn(prisma, tree, row as Row, "ancestorId", { descendantId: self, ancestorId: { not: self } });

  for (const descendants of inBatches(await idsAtOrBelow(prisma, tree, row as Row))) {
    for (const ancestors of inBatches(above)) {
      await prisma.$executeRaw(sql`
        DELETE FROM ${paths}
        WHERE ${here} ${ancestor} IN (${join(ancestors)}) AND ${descendant} IN (${join(descendants)})`);
    }
    await addPaths(prisma, tree, row as Row, descendants);
  }
}

/** Rebuilds every path, for rows that predate the hierarchy or were imported. It checks neither cycles nor depth. */
export async function rebuildPaths(client: object, schema: Schema, model: string): Promise<void> {
  const prisma = unextended(client as Prisma);
  const tree = hierarchyOf(schema, model);
  const rows = await tableOf(prisma, { name: model }).findMany({ select: selecting([...tree.within, tree.id]) });
  await tableOf(prisma, { name: tree.paths }).deleteMany({});
  for (const [place, ids] of batchesOf(tree, rows, [tree.id])) await addPaths(prisma, tree, place, ids);
}

/** Writes, without changing it, the path to itself of each row at or above these rows and their parents. */
export async function touchPathsAbove(prisma: Prisma, tree: Hierarchy, rows: readonly Row[]): Promise<void> {
  const { paths, ancestor, descendant } = namesOf(prisma, tree);
  for (const [place, ids] of batchesOf(tree, rows, [tree.id, tree.parent])) {
    const here = sameTree(tree, tree.paths, place);
    for (const above of inBatches(await idsIn(prisma, tree, place, "ancestorId", { descendantId: { in: ids } }))) {
      await prisma.$executeRaw(sql`
        UPDATE ${paths} SET ${ancestor} = ${ancestor}
        WHERE ${here} ${ancestor} = ${descendant} AND ${descendant} IN (${join(above)})`);
    }
  }
}

/** How many levels there are from the top down to the deepest row at or below this one. */
export async function deepestLevel(prisma: Prisma, tree: Hierarchy, row: Row): Promise<number> {
  const { paths, descendant } = namesOf(prisma, tree);
  let deepest = 0;
  for (const ids of inBatches(await idsAtOrBelow(prisma, tree, row))) {
    const [found] = await prisma.$queryRaw(sql`
      SELECT count(*) AS levels FROM ${paths} WHERE ${sameTree(tree, tree.paths, row)} ${descendant} IN (${join(ids)})
      GROUP BY ${descendant} ORDER BY levels DESC LIMIT 1`);
    deepest = Math.max(deepest, Number(found?.levels ?? 0));
  }
  return deepest;
}

/** A new row has no paths yet, so its own id comes from the row. */
async function idsAtOrBelow(prisma: Prisma, tree: Hierarchy, row: Row): Promise<unknown[]> {
  const self = row[tree.id];
  return [self, ...(await idsIn(prisma, tree, row, "descendantId", { ancestorId: self, descendantId: { not: self } }))];
}

/** The ids at one end of the paths that match, in the same tree as `place`. */
async function idsIn(
  prisma: Prisma,
  tree: Hierarchy,
  place: Row,
  end: "ancestorId" | "descendantId",
  where: Row,
): Promise<unknown[]> {
  const found = await tableOf(unextended(prisma), { name: tree.paths }).findMany({
    where: { ...pick(place, tree.within), ...where },
    select: selecting([end]),
    distinct: [end],
  });
  return found.map((path) => path[end]);
}

/** The ids in some columns of the rows, as lists that each fit one statement and share the rest of their key. */
function batchesOf(tree: Hierarchy, rows: readonly Row[], columns: readonly string[]): [place: Row, ids: unknown[]][] {
  const groups = new Map<string, { place: Row; ids: unknown[] }>();
  for (const row of rows) {
    const group = groups.get(textOf(row, tree.within)) ?? { place: pick(row, tree.within), ids: [] };
    groups.set(textOf(row, tree.within), group);
    group.ids.push(...columns.flatMap((column) => listOf(row[column] ?? undefined)));
  }
  return [...groups.values()].flatMap(({ place, ids }) =>
    inBatches(ids).map((some): [Row, unknown[]] => [place, some]),
  );
}

/** Walks up from each of these rows. UNION drops a pair that it has seen, so the walk ends even in a stored cycle. */
async function addPaths(prisma: Prisma, tree: Hierarchy, place: Row, ids: readonly unknown[]): Promise<void> {
  const { paths, ancestor, descendant, nodes, id, parent } = namesOf(prisma, tree);
  const here = (alias: string): Sql => sameTree(tree, tree.model, place, `${alias}.`);
  const shared = (model: string, prefix = ""): Sql =>
    raw(tree.within.map((column) => `${prefix}${quoted(tree, model, column)}, `).join(""));

  await prisma.$executeRaw(sql`
    INSERT INTO ${paths} (${shared(tree.paths)} ${ancestor}, ${descendant})
    WITH RECURSIVE walk (${shared(tree.model)} reached, origin, upward) AS (
      SELECT ${shared(tree.model, "n.")} n.${id}, n.${id}, n.${parent}
      FROM ${nodes} n WHERE ${here("n")} n.${id} IN (${join(ids)})
      UNION
      SELECT ${shared(tree.model, "n.")} n.${id}, walk.origin, n.${parent}
      FROM walk JOIN ${nodes} n ON ${here("n")} n.${id} = walk.upward
    )
    SELECT ${shared(tree.model)} reached, origin FROM walk WHERE TRUE
    ON CONFLICT DO NOTHING`);
}

type Name = "nodes" | "id" | "parent" | "paths" | "ancestor" | "descendant";

/** Prisma names a table's schema in its own queries, and doesn't use the search path. Raw SQL must do the same. */
function namesOf(prisma: object, tree: Hierarchy): Record<Name, Sql> {
  const table = (model: string): Sql => {
    const schema = tree.schemas?.[model] ?? adapterSchemaOf(prisma);
    return raw(`${schema === undefined ? "" : `${identifier(schema)}.`}${quoted(tree, model)}`);
  };
  return {
    nodes: table(tree.model),
    id: raw(quoted(tree, tree.model, tree.id)),
    parent: raw(quoted(tree, tree.model, tree.parent)),
    paths: table(tree.paths),
    ancestor: raw(quoted(tree, tree.paths, "ancestorId")),
    descendant: raw(quoted(tree, tree.paths, "descendantId")),
  };
}

function quoted({ mapped }: Hierarchy, model: string, column?: string): string {
  return identifier(column === undefined ? (mapped[model] ?? model) : (mapped[`${model}.${column}`] ?? column));
}

function identifier(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

/** `"orgId" = … AND`, for each further column of a compound key. */
function sameTree(tree: Hierarchy, model: string, row: Row, prefix = ""): Sql {
  const tests = tree.within.map((column) => sql`${raw(prefix + quoted(tree, model, column))} = ${row[column]} AND `);
  return tests.length > 0 ? join(tests, "") : raw("");
}
