import type { Binding } from "../authz/access";
import type { Explanation } from "../authz/explain";
import { refused } from "../authz/problem";
import { type Residual, join } from "../authz/residual";
import { argumentsOf, listOf } from "./arguments";
import { withFacts } from "./decide";
import { type Filter, whereOf } from "./filter";
import { hideUnreadable } from "./hide";
import { type Model, isColumn } from "./model";
import { type Prisma, type Row, tableOf } from "./prisma";
import { found } from "./read";
import { planSelection } from "./selection";
import { scopedFilter, uniqueIn } from "./where";

/** What a caller is trying to do: an action, and the fields that it touches. */
export interface Intent {
  readonly action: string;
  readonly fields: readonly string[];
}

/** Fields are checked only if one of the action's rules names a field. */
export function intentOf(model: Model, action: unknown, fields: readonly string[] = []): Intent {
  if (typeof action !== "string" || action === "view")
    throw new TypeError('"action" must name a write, such as "approve".');
  const { policy } = model;
  const byField = policy.rulesOf(action).some((rule) => rule.fields);
  return { action, fields: byField ? fields.filter((field) => !policy.bookkeeping.includes(field)) : [] };
}

/** A column that no rule can hide needs no check of its own: whoever may view the record may read it. */
function intentToView(model: Model, fields: readonly string[]): Intent {
  const { omit, hideable } = model.policy;
  const omitted = fields.find((field) => omit.includes(field));
  if (omitted !== undefined)
    throw new TypeError(`The policy of ${model.name} omits "${omitted}", so nobody may view it.`);
  return { action: "view", fields: fields.filter((field) => hideable.includes(field) || !isColumn(model, field)) };
}

/** The condition that a row must meet for the action and every field to be allowed. */
export function permitted(access: Binding, { action, fields }: Intent): Residual {
  return join("all", [access.residual(action), ...fields.map((field) => access.residual(action, field))]);
}

/** Throws a 403 or a 409 with the reason. A denied field refuses the whole write, even if its value is unchanged. */
export function assertAllowed(access: Binding, { action, fields }: Intent, row: Row): void {
  const denied = fields.filter((field) => !access.explain(action, row, field).allowed);
  if (denied.length > 0) throw refused(access.explain(action, row, denied[0]), denied);
  if (!access.can(action, row)) throw refused(access.explain(action, row));
}

/** Loads the whole stored row, for use in checks only. Throws a 404 if the filter matches nothing. */
async function load(prisma: Prisma, model: Model, filter: Filter): Promise<Row> {
  return found(await tableOf(prisma, model).findFirst({ where: whereOf(model, filter) }));
}

/** Returns the whole stored row if the caller may do this to it. Otherwise throws a 404, or else a 403 or 409. */
export async function requireRow(prisma: Prisma, model: Model, filter: Filter, intent: Intent): Promise<Row> {
  const row = await load(prisma, model, filter);
  for (const complete of await withFacts(prisma, model, [row], model.access.steps(intent.action))) {
    assertAllowed(model.access, intent, complete);
  }
  return row;
}

export async function authorize(
  prisma: Prisma,
  model: Model,
  action: unknown,
  where: unknown,
  options: unknown,
): Promise<Row> {
  const { fields } = argumentsOf(options, `${model.name}.authorize`, ["fields"]);
  uniqueIn(model, where);
  const filter = scopedFilter(model, where);
  const named = listOf(fields).map(String);
  const intent = action === "view" ? intentToView(model, named) : intentOf(model, action, named);
  const row = await requireRow(prisma, model, filter, intent);
  await hideUnreadable(prisma, planSelection(model, {}, model.view), [row]);
  return row;
}

export async function explain(prisma: Prisma, model: Model, where: unknown): Promise<Record<string, Explanation>> {
  uniqueIn(model, where);
  const { access, policy } = model;
  const actions = policy.actions.filter((action) => action !== "create");
  const row = await load(prisma, model, scopedFilter(model, where));
  const steps = actions.flatMap((action) => access.steps(action));
  const [complete] = await withFacts(prisma, model, [row], steps);
  return Object.fromEntries(actions.map((action) => [action, access.explain(action, found(complete))]));
}
