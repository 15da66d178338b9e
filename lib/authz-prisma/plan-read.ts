import { listOf } from "./arguments";
import { holdsForEach } from "./decide";
import { hideUnreadable } from "./hide";
import { type Model, isColumn, isRelation } from "./model";
import type { Prisma, Row } from "./prisma";
import { type Selection, planSelection } from "./selection";

export interface Read {
  readonly selection: Selection;
  /** Turns the rows that were loaded into the query's result, in the same order. */
  readonly show: (prisma: Prisma, loaded: readonly Row[]) => Promise<Row[]>;
}

/** What a read of visible rows loads, and what it makes of them. `read` are further columns to load. */
export function planRead(model: Model, query: Row, read?: readonly string[]): Read {
  if (query.can === undefined) {
    const selection = planSelection(model, query, model.view, [], read);
    return {
      selection,
      show(prisma, loaded) {
        return hideUnreadable(prisma, selection, loaded);
      },
    };
  }
  const actions = listOf(query.can).map(String);
  if (isColumn(model, "can") || isRelation(model, "can")) {
    throw new TypeError(`${model.name} has a field named "can", so use authorize() or explain() instead.`);
  }
  const residuals = actions.map((action) => model.access.residual(action));
  const selection = planSelection(model, query, model.view, residuals, read);
  const show: Read["show"] = async (prisma, loaded) => {
    const decisions = await holdsForEach(prisma, model, loaded, residuals);
    const rows = await hideUnreadable(prisma, selection, loaded);
    for (const [index, row] of rows.entries()) {
      const can: Row = (row.can = {});
      for (const [at, action] of actions.entries()) can[action] = decisions[at]?.[index];
    }
    return rows;
  };
  return { selection, show };
}
