import { types } from "node:util";
import { markFilteredForDisplay } from "../authz/loaded-relations";
import type { Residual } from "../authz/residual";
import { planForLoaded, withComputedFields } from "./added";
import { listOf } from "./arguments";
import { computedFieldsOf, isExtended } from "./client";
import { countRelated } from "./counts";
import { holdsFor } from "./decide";
import { pick } from "./filter";
import type { Model } from "./model";
import type { Prisma, Row } from "./prisma";
import type { SelectedRelation, Selection } from "./selection";
import { exists } from "./send";

/** Removes everything that the caller may not read from freshly loaded rows, at every depth, and returns the rows. */
export async function hideUnreadable(prisma: Prisma, selection: Selection, rows: readonly Row[]): Promise<Row[]> {
  if (isComplete(selection) && !isExtended(prisma)) return rows as Row[];
  const visible = await withoutHidden(prisma, selection, rows);
  markFiltered(selection, visible);
  return visible;
}

/** Whether the rows are shown just as they are loaded. */
function isComplete({ guarded, relations, counts, ruleOnly }: Selection): boolean {
  return guarded.length + relations.length + counts.length + ruleOnly.length === 0;
}

/** Whether hiding may need a query of its own. */
export function mayNeedQuery({ guarded, relations, counts }: Selection): boolean {
  return relations.length + counts.length > 0 || guarded.some(([, guard]) => typeof guard !== "boolean");
}

async function withoutHidden(prisma: Prisma, planned: Selection, rows: readonly Row[]): Promise<Row[]> {
  const selection = isExtended(prisma) ? planForLoaded(planned, rows) : planned;
  const { model, guarded, relations, counts, ruleOnly } = selection;
  if (isComplete(selection)) return rows as Row[];
  const shown = [
    ...guarded.filter(([, guard]) => typeof guard !== "boolean").map(([column]) => column),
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

  for (const { name, path, filter } of selection.countedApart ?? []) {
    const found = await countRelated(prisma, path, filter, rows);
    for (const [at, row] of rows.entries()) row._count = { ...(row._count as Row), [name]: found[at] };
  }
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
    const visible = withoutSecrets(model, row, hidden);
    // A row that a write has stored gets its computed fields later, when the columns for the rules are gone.
    return without(isExtended(prisma) ? visible : withComputedFields(selection, visible, ruleOnly), ruleOnly);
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
  const { name, path, selection, cursor } = relation;
  // Prisma reads the cursor's row even if the filter excludes it, which would reveal a hidden row's position.
  const isEmptied = cursor !== undefined && !(await exists(prisma, path.target, cursor));
  const loaded = isEmptied ? [] : childrenOf(parents, name);
  // Prisma can't filter a required relation, and an extension may have replaced the filter of any other.
  const isFiltered = path.cardinality !== "one" && !isExtended(prisma);
  const columns = Object.keys(path.target.facts.columns);
  const inView = await holdsFor(prisma, path.target, loaded, isFiltered || path.child, columns);
  const kept = loaded.filter((_, index) => inView[index]);
  const visible = await withoutHidden(prisma, selection, kept);
  const shownAs = new Map(kept.map((child, index) => [child, visible[index]]));
  for (const parent of parents) {
    const children = childrenOf([parent], name).flatMap((child) => shownAs.get(child) ?? []);
    parent[name] = path.cardinality === "many" ? children : (children[0] ?? null);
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
