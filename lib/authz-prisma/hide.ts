import { types } from "node:util";
import { markFilteredForDisplay } from "../authz/loaded-relations";
import type { Residual } from "../authz/residual";
import { listOf, unsupported } from "./arguments";
import { holdsFor } from "./decide";
import type { Prisma, Row } from "./prisma";
import type { SelectedRelation, Selection } from "./selection";

/** Removes everything that the caller may not read from freshly loaded rows, at every depth. */
export async function hideUnreadable(prisma: Prisma, selection: Selection, rows: readonly Row[]): Promise<void> {
  const { model, guarded, relations, counts, ruleOnly } = selection;
  if (guarded.length + relations.length + counts.length + ruleOnly.length === 0) return;
  // Prisma wraps an extended row in a proxy, whose computed fields could repeat a hidden one.
  if (guarded.length > 0 && types.isProxy(rows[0])) {
    throw unsupported(`a result extension on ${model.name}`, "Pass createScope a client without it.");
  }
  const decided = new Map<string, Row[]>();
  const failing = async (guard: Residual): Promise<Row[]> => {
    if (guard === true) return [];
    const question = JSON.stringify(guard);
    let found = decided.get(question);
    if (found === undefined) {
      const holds = await holdsFor(prisma, model, rows, guard);
      decided.set(question, (found = rows.filter((_, index) => !holds[index])));
    }
    return found;
  };

  for (const [name, fromParent] of counts) for (const row of await failing(fromParent)) (row._count as Row)[name] = 0;
  for (const relation of relations) {
    const { name, path } = relation;
    for (const row of await failing(path.fromParent)) row[name] = path.cardinality === "many" ? [] : null;
    await hideInRelation(prisma, relation, rows);
  }

  // The rule for one column may read another column, so decide them all before removing any.
  const hidden: [column: string, rows: readonly Row[]][] = ruleOnly.map((column) => [column, rows]);
  for (const [column, guard] of guarded) hidden.push([column, await failing(guard)]);
  for (const [column, some] of hidden) for (const row of some) Reflect.deleteProperty(row, column);
}

async function hideInRelation(prisma: Prisma, relation: SelectedRelation, parents: readonly Row[]): Promise<void> {
  const { name, path, selection } = relation;
  const childrenOf = (rows: readonly Row[]): Row[] => rows.flatMap((row) => listOf(row[name] ?? []) as Row[]);

  if (path.cardinality === "one" && path.toChild !== true) {
    const linked = parents.filter((parent) => parent[name] !== null);
    const inView = await holdsFor(prisma, path.target, childrenOf(linked), path.toChild);
    for (const [index, parent] of linked.entries()) if (!inView[index]) parent[name] = null;
  }
  for (const parent of parents) {
    if (path.cardinality === "many") markFilteredForDisplay(parent[name] as Row[]);
    else if (parent[name] === null) markFilteredForDisplay(parent);
  }
  await hideUnreadable(prisma, selection, childrenOf(parents));
}
