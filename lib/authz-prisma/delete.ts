import { join } from "../authz/residual";
import { argumentsOf, unsupported } from "./arguments";
import { intentOf, permitted, requireRow } from "./authorize";
import { computedIn, whereOf } from "./filter";
import { assertNothingBelow } from "./hierarchy";
import type { Model } from "./model";
import { type Prisma, type Row, tableOf } from "./prisma";
import { SELECTING, planSelection } from "./selection";
import { scopedFilter, uniqueIn } from "./where";
import { changedMeanwhile, readBack } from "./written";

export function deleteOne(prisma: Prisma, model: Model, args: unknown): Promise<Row> {
  const query = argumentsOf(args, `${model.name}.delete`, ["where", "action", ...SELECTING]);
  uniqueIn(model, query.where);
  const intent = intentOf(model, query.action ?? "delete");
  const required = join("all", [model.view, permitted(model.access, intent)]);
  const selection = planSelection(model, query, model.view);
  // The DELETE repeats the check in its WHERE, so a concurrent change stops it. Computed facts can't be put in SQL.
  const filter = scopedFilter(model, query.where, computedIn(model, required) === undefined ? required : model.view);

  return prisma.$transaction(async (transaction) => {
    const stored = await requireRow(transaction, model, scopedFilter(model, query.where), intent);
    await assertNothingBelow(transaction, model, stored);
    const row = await readBack(transaction, selection, stored);
    const { count } = await tableOf(transaction, model).deleteMany({ where: whereOf(model, filter) });
    if (count === 0) throw changedMeanwhile();
    return row;
  });
}

export function deleteMany(prisma: Prisma, model: Model, args: unknown): Promise<{ count: number }> {
  const { where, action = "delete" } = argumentsOf(args, `${model.name}.deleteMany`, ["where", "action"]);
  if (model.facts.hierarchy)
    throw unsupported(`deleteMany on ${model.name}, which nests`, "Delete from the bottom up.");
  const required = join("all", [model.view, permitted(model.access, intentOf(model, action))]);
  return tableOf(prisma, model).deleteMany({ where: whereOf(model, scopedFilter(model, where, required)) });
}
