import { computedFieldsOf } from "./client";
import { isColumn, isRelation, pathOf, readable } from "./model";
import type { Row } from "./prisma";
import { SELECTING, type Selection, planSelection } from "./selection";

// Extensions make a result differ from the query that the scoped client planned.

/**
 * The plan for rows that came through a query extension, which may have added to the `select` or the `include`. It
 * covers every column and relation that they have. A count that wasn't planned has had no filter, so it is removed.
 */
export function planForLoaded(selection: Selection, rows: readonly Row[]): Selection {
  const { model, guarded, relations, counts } = selection;
  const loaded = [...new Set(rows.flatMap((row) => Object.keys(row)))];
  const columns = loaded.filter((name) => isColumn(model, name) && !guarded.some(([column]) => column === name));
  const others = loaded.filter((name) => isRelation(model, name) && !relations.some((one) => one.name === name));
  for (const row of rows.filter((one) => "_count" in one)) {
    const planned = counts.map(([name]): [string, unknown] => [name, (row._count as Row)[name]]);
    if (planned.length > 0) row._count = Object.fromEntries(planned);
    else delete row._count;
  }
  return {
    ...selection,
    guarded: [...guarded, ...columns.map((column) => [column, readable(model, [column], model.view)] as const)],
    relations: [
      ...relations,
      ...others.map((name) => {
        const path = pathOf(model, name, true);
        return { name, path, selection: planSelection(path.target, {}, path.target.view) };
      }),
    ],
  };
}

/** The plan's arguments for a client without extensions, which knows none of a result extension's fields. */
export function storedArguments({ model, args, relations }: Selection): Row {
  if (model.client.extensions === undefined) return args;
  const computed = computedFieldsOf(model.client, model.name);
  const parts = Object.entries(args).map(([part, fields]) => {
    if (!SELECTING.includes(part)) return [part, fields];
    const entries = Object.entries(fields as Row).flatMap(([name, how]): [string, unknown][] => {
      const relation = relations.find((one) => one.name === name);
      if (relation) return [[name, { ...(how as Row), ...storedArguments(relation.selection) }]];
      const needs = part === "select" ? (computed[name]?.needs ?? []) : [];
      const own: [string, unknown][] = name in computed && !isColumn(model, name) ? [] : [[name, how]];
      return [...own, ...needs.map((column): [string, unknown] => [column, true])];
    });
    return [part, Object.fromEntries(entries)];
  });
  return Object.fromEntries(parts) as Row;
}

/** Prisma adds a result extension's field only to a row that comes from a query, and has all that the field needs. */
export function withComputedFields({ model, args }: Selection, row: Row, needing?: readonly string[]): Row {
  for (const [name, { needs, compute }] of Object.entries(computedFieldsOf(model.client, model.name))) {
    const isWanted = args.select ? name in (args.select as Row) : !(args.omit as Row | undefined)?.[name];
    const isAsked = needing === undefined || needs.some((column) => needing.includes(column));
    if (isWanted && isAsked && needs.every((column) => column in row)) row[name] = compute(row, model.name);
  }
  return row;
}
