import { Problem } from "../authz/problem";
import type { Residual } from "../authz/residual";
import { isLeftOut, listOf, objectOf } from "./arguments";
import { type Model, isAlwaysReadable, isColumn, pathOf, readable } from "./model";
import type { Row } from "./prisma";

/**
 * A sort order reveals the values behind it, and Prisma can't filter a relation that it sorts by. So a sort is refused
 * unless the caller may read the sorted values on every row that meets `known`.
 */
export function assertSortable(model: Model, { orderBy, distinct }: Row, known: Residual = model.view): void {
  for (const column of listOf(distinct)) assertReadable(model, String(column), known);
  for (const order of listOf(orderBy)) {
    const sorts = objectOf(order, `The "orderBy" of ${model.name}`);
    for (const name of Object.keys(sorts)) {
      const how = sorts[name];
      if (isLeftOut(how)) continue;
      if (isColumn(model, name)) assertReadable(model, name, known);
      else if (name === "_relevance") assertSortable(model, { distinct: objectOf(how, name).fields }, known);
      else assertRelationSortable(model, name, how, known);
    }
  }
}

function assertReadable(model: Model, column: string, known: Residual): void {
  if (!isAlwaysReadable(model, column) && readable(model, [column], known) !== true) throw unsortable(model, column);
}

function assertRelationSortable(model: Model, name: string, how: unknown, known: Residual): void {
  const { target, cardinality, fromParent, toChild } = pathOf(model, name, known);
  if (fromParent !== true || toChild !== true) throw unsortable(model, name);
  // A list can be sorted by only one thing, its length.
  if (cardinality !== "many") assertSortable(target, { orderBy: how });
}

function unsortable({ policy }: Model, field: string): Problem {
  return new Problem(403, `You may not sort by ${field}, because you may not see it on every ${policy.type}.`, {
    rule: `${policy.type}.view`,
    fields: [field],
  });
}
