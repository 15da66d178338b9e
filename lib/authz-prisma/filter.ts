import { columnsReadBy } from "../authz/condition";
import { type BoundStep, type Open, type Residual, questionsIn } from "../authz/residual";
import { anchorOf, lookupColumns } from "../authz/schema";
import { constantWhere, toWhere } from "../authz/to-where";
import { listOf, unsupported } from "./arguments";
import type { Entity, Model } from "./model";
import type { Row } from "./prisma";

/** A Prisma `where`, or a constant. Constants are folded away, as Prisma misreads `{}` and `[]` inside a filter. */
export type Filter = object | boolean;

export function and(parts: readonly Filter[]): Filter {
  if (parts.includes(false)) return false;
  const open = parts.filter((part) => part !== true);
  return open.length > 1 ? together(open as object[]) : (open[0] ?? true);
}

/** Each level of nesting costs Prisma time, so parts that share no key are merged into one object. */
function together(parts: readonly object[]): object {
  const merged: Row = {};
  for (const part of parts as readonly Row[]) {
    for (const key in part) {
      if (key in merged) return { AND: parts };
      merged[key] = part[key];
    }
  }
  return merged;
}

export function or(parts: readonly Filter[]): Filter {
  if (parts.includes(true)) return true;
  const open = parts.filter((part) => part !== false);
  return open.length > 1 ? { OR: open } : (open[0] ?? false);
}

export function filterOf(model: Model, residual: Residual, negated = false): Filter {
  if (typeof residual === "boolean") return residual !== negated;
  const computed = computedIn(model, residual);
  if (computed !== undefined) {
    throw unsupported(
      `a filter by "${computed}", which is computed`,
      "Keep it out of the rules for viewing, and change such records one at a time.",
    );
  }
  return shortWhere(residual, negated);
}

/** The same filter as `toWhere`, in the short form that a person would write. Prisma processes that form faster. */
function shortWhere(residual: Open, negated: boolean): object {
  if (residual.kind === "not") return shortWhere(residual.of, !negated);
  if (residual.kind === "all" || residual.kind === "any") {
    const parts = residual.of.map((part) => shortWhere(part, negated));
    return (residual.kind === "all") === negated ? { OR: parts } : together(parts);
  }
  if (residual.kind === "compare" && residual.operator === "is" && !residual.other && !residual.moment) {
    const { column, value, nullable } = residual;
    if (!negated) return entry(column, value);
    if (typeof value === "boolean" && !nullable) return entry(column, !value);
  }
  return toWhere(residual, negated);
}

/** `{ [name]: value }`, which V8 builds several times more slowly where the name varies. */
export function entry(name: string, value: unknown): Row {
  const row: Row = {};
  row[name] = value;
  return row;
}

/** Turns a filter, which may be a constant, into the `where` of a query or of a relation filter. */
export function whereOf(model: Entity, filter: Filter): object {
  if (filter === true) return {};
  return filter === false ? constantWhere(false, anchorOf(model.facts)) : filter;
}

/** Adds a filter to a `where`, and leaves its other entries at the top, where a unique value must be. */
export function also(where: unknown, filter: Filter, model: Entity): Row {
  const entries = (where ?? {}) as Row;
  return filter === true ? entries : { ...entries, AND: [...listOf(entries.AND), whereOf(model, filter)] };
}

export { questionsIn };

export function columnsIn(residual: Residual): string[] {
  return questionsIn(residual)
    .filter((question) => question.kind === "compare")
    .flatMap(columnsReadBy);
}

export function stepsIn(residual: Residual): BoundStep[] {
  return questionsIn(residual).filter((question) => question.kind === "step");
}

/** The first computed fact that a residual reads. Computed facts of related records are not supported. */
export function computedIn(model: Model, residual: Residual): string | undefined {
  const { computed } = model.policy;
  return computed.length > 0 ? columnsIn(residual).find((column) => computed.includes(column)) : undefined;
}

export function pick(row: Row, columns: readonly string[]): Row {
  return Object.fromEntries(columns.map((column) => [column, row[column]]));
}

/** Some columns of a row as one string, to compare them by. */
export function textOf(row: Row, columns: readonly string[]): string {
  const values = columns.map((column) => row[column]);
  return JSON.stringify(values.map(withoutBigInts));
}

function withoutBigInts(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutBigInts);
  return typeof value === "bigint" ? String(value) : value;
}

/** SQLite limits both the values in a query and the depth of an expression. */
const ROWS_PER_QUERY = 200;
const VALUES_PER_QUERY = 600;

/** Splits a list into parts that each fit one query. */
export function inBatches<Item>(items: readonly Item[], size = ROWS_PER_QUERY): Item[][] {
  const batches: Item[][] = [];
  for (let start = 0; start < items.length; start += size) batches.push(items.slice(start, start + size));
  return batches;
}

/** The columns that tell one row from another. Rows of a view that are alike in all its columns are decided alike. */
export function identityOf({ facts }: Entity): readonly string[] {
  return facts.key.length > 0 ? facts.key : Object.keys(facts.columns);
}

/** Filters that together select these rows, each small enough for one query. */
export function byKeys(model: Entity, rows: readonly Row[], key = lookupColumns(model.facts)): object[] {
  if (key.length === 0) return [{}];
  const column = String(key[0]);
  const size = Math.min(ROWS_PER_QUERY, Math.ceil(VALUES_PER_QUERY / key.length));
  return inBatches(rows, size).map((some) =>
    key.length === 1 && some.every((row) => row[column] !== null)
      ? { [column]: { in: some.map((row) => row[column]) } }
      : { OR: some.map((row) => pick(row, key)) },
  );
}

export function selecting(columns: readonly string[]): Record<string, true> {
  return Object.fromEntries(columns.map((column) => [column, true]));
}
