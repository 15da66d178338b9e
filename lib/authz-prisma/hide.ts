import { types } from "node:util";
import { markFilteredForDisplay } from "../authz/loaded-relations";
import type { Residual } from "../authz/residual";
import { listOf } from "./arguments";
import { computedFieldsOf } from "./client";
import { holdsFor } from "./decide";
import { pick } from "./filter";
import type { Model } from "./model";
import type { Prisma, Row } from "./prisma";
import type { SelectedRelation, Selection } from "./selection";

/** Removes everything that the caller may not read from freshly loaded rows, at every depth, and returns the rows. */
export async function hideUnreadable(prisma: Prisma, selection: Selection, rows: readonly Row[]): Promise<Row[]> {
  const visible = await withoutHidden(prisma, selection, rows);
  markFiltered(selection, visible);
  return visible;
}

/** Whether hiding may need a query of its own. */
export function mayNeedQuery({ guarded, relations, counts }: Selection): boolean {
  return relations.length > 0 || [...guarded, ...counts].some(([, guard]) => typeof guard !== "boolean");
}

async function withoutHidden(prisma: Prisma, selection: Selection, rows: readonly Row[]): Promise<Row[]> {
  const { model, guarded, relations, counts, ruleOnly } = selection;
  if (guarded.length + relations.length + counts.length + ruleOnly.length === 0) return rows as Row[];
  const shown = [
    ...guarded.filter(([, guard]) => guard !== false).map(([column]) => column),
    ...[...counts.map(([name]) => name), ...relations.map(({ name }) => name)].flatMap(
      (name) => model.facts.relations[name]?.columns ?? [],
    ),
  ];
  const decided = new Map<string, ReadonlySet<Row>>();
  const failing = async (guard: Residual): Promise<ReadonlySet<Row>> => {
    if (guard === true) return new Set();
    const question = JSON.stringify(guard);
    let found = decided.get(question);
    if (found === undefined) {
      const holds = await holdsFor(prisma, model, rows, guard, shown);
      decided.set(question, (found = new Set(rows.filter((_, index) => !holds[index]))));
    }
    return found;
  };

  for (const [name, fromParent] of counts) for (const row of await failing(fromParent)) (row._count as Row)[name] = 0;
  for (const relation of relations) {
    const { name, path } = relation;
    for (const row of await failing(path.fromParent)) row[name] = path.cardinality === "many" ? [] : null;
    await hideInRelation(prisma, relation, rows);
  }
  for (const name of selection.lengths ?? []) {
    for (const row of rows) row._count = { ...(row._count as Row), [name]: (row[name] as Row[]).length };
  }

  // The rule for one column may read another column, so decide them all before removing any.
  const failures: [column: string, rows: ReadonlySet<Row>][] = [];
  for (const [column, guard] of guarded) failures.push([column, await failing(guard)]);
  return rows.map((row) => {
    const hidden = failures.filter(([, some]) => some.has(row)).map(([column]) => column);
    return without(withoutSecrets(model, row, hidden), ruleOnly);
  });
}

/**
 * Prisma wraps a row in a proxy to add a result extension's fields. They are computed when they are first read, so here
 * they can't see a hidden column. A field that needs one is left out, which takes a copy of the row.
 */
function withoutSecrets(model: Model, row: Row, hidden: readonly string[]): Row {
  without(row, hidden);
  if (!types.isProxy(row)) return row;
  const computed = computedFieldsOf(model.client, model.name);
  const isVisible = (name: string): boolean =>
    [name, ...(computed[name]?.needs ?? [])].every((column) => !hidden.includes(column));
  return pick(row, Object.keys(row).filter(isVisible));
}

function without(row: Row, columns: readonly string[]): Row {
  for (const column of columns) Reflect.deleteProperty(row, column);
  return row;
}

async function hideInRelation(prisma: Prisma, relation: SelectedRelation, parents: readonly Row[]): Promise<void> {
  const { name, path, selection } = relation;
  if (path.cardinality === "one" && path.child !== true) {
    const linked = parents.filter((parent) => parent[name] !== null);
    const columns = Object.keys(path.target.facts.columns);
    const inView = await holdsFor(prisma, path.target, childrenOf(linked, name), path.child, columns);
    for (const [index, parent] of linked.entries()) if (!inView[index]) parent[name] = null;
  }
  const visible = await withoutHidden(prisma, selection, childrenOf(parents, name));
  let next = 0;
  for (const parent of parents) {
    const children = parent[name];
    if (children !== null)
      parent[name] = Array.isArray(children) ? children.map(() => visible[next++]) : visible[next++];
  }
}

function childrenOf(parents: readonly Row[], relation: string): Row[] {
  return parents.flatMap((parent) => listOf(parent[relation] ?? []) as Row[]);
}

/** Makes `can` throw on these rows if a rule reads a relation from which something may have been hidden. */
export function markFiltered({ relations }: Selection, rows: readonly Row[]): void {
  for (const { name, path, selection } of relations) {
    for (const row of rows) {
      if (path.cardinality === "many") markFilteredForDisplay(row[name] as Row[]);
      else if (row[name] === null) markFilteredForDisplay(row);
    }
    markFiltered(selection, childrenOf(rows, name));
  }
}
