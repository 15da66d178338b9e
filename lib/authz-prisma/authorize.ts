import type { Binding } from "../authz/access";
import type { Explanation } from "../authz/explain";
import { implies } from "../authz/implies";
import type { Answers } from "../authz/loaded-relations";
import { DATE_AS_TEXT } from "../authz/native-types";
import { refused } from "../authz/problem";
import { type Question, type Residual, join, settle } from "../authz/residual";
import { toPredicate } from "../authz/to-predicate";
import { argumentsOf, listOf } from "./arguments";
import { unextended } from "./client";
import { holdsWithFacts, withAllAnswers, withFacts, withKnown } from "./decide";
import { ChangedMeanwhile } from "./errors";
import { type Filter, computedIn, selecting, whereOf } from "./filter";
import { hideUnreadable } from "./hide";
import { type Model, isColumn } from "./model";
import type { Prisma, Row } from "./prisma";
import { found } from "./read";
import { planSelection } from "./selection";
import { send } from "./send";
import { type SeenVersion, checkVersion, seenVersion } from "./version";
import { scopedFilter, uniqueIn } from "./where";

/** What a caller is trying to do: an action, and the fields that it touches. */
export interface Intent {
  readonly action: string;
  readonly fields: readonly string[];
  /** The version that the record must still have. */
  readonly version?: SeenVersion;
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
  const parts = [access.residual(action)];
  for (const field of fields) {
    const part = access.residual(action, field);
    if (!parts.some((known) => implies(known, part))) parts.push(part);
  }
  return join("all", parts);
}

/** Throws a 403 or a 409 with the reason. A denied field refuses the whole write, even if its value is unchanged. */
export function assertAllowed(access: Binding, { action, fields }: Intent, row: Row): void {
  const denied = fields.filter((field) => !access.explain(action, row, field).allowed);
  if (denied.length > 0) throw refused(access.explain(action, row, denied[0]), denied);
  if (!access.can(action, row)) throw refused(access.explain(action, row));
}

/** Throws unless every one of these loaded rows is permitted. `known` gives answers that were found earlier. */
export async function assertPermitted(
  prisma: Prisma,
  model: Model,
  access: Binding,
  intent: Intent,
  loaded: readonly Row[],
  known?: (row: Row) => Answers<Question>,
): Promise<void> {
  const questions = access.questions(intent.action);
  const rows = await withKnown(model, loaded, known, questions);
  const holds = await holdsWithFacts(prisma, model, rows, permitted(access, intent));
  const refusedRows = rows.filter((_, index) => !holds[index]).slice(0, 1);
  for (const row of await withAllAnswers(prisma, model, refusedRows, questions)) {
    assertAllowed(access, intent, row);
    // It was refused a moment ago.
    throw new ChangedMeanwhile();
  }
}

/** Loads a row for use in checks. Throws a 404 if the filter matches nothing. */
async function load(prisma: Prisma, model: Model, filter: Filter, args?: Row): Promise<Row> {
  return found(await send(prisma, model, "findFirst", { where: whereOf(model, filter), ...args }));
}

/** Returns the row if the caller may do this to it. Otherwise throws a 404, or else a 403 or 409, or else a 412. */
export async function requireRow(
  prisma: Prisma,
  model: Model,
  filter: Filter,
  intent: Intent,
  args?: Row,
): Promise<Row> {
  const row = await load(prisma, model, filter, args);
  await assertPermitted(prisma, model, model.access, intent, [row]);
  checkVersion(row[model.policy.version ?? ""] as number | undefined, intent.version);
  return row;
}

/** `requireRow` for a write. It returns the whole row as it is stored, whatever the client omits or changes. */
export function requireStored(prisma: Prisma, model: Model, where: unknown, intent: Intent): Promise<Row> {
  const select = selecting(Object.keys(model.facts.columns));
  return requireRow(unextended(prisma), model, scopedFilter(model, where), intent, { select });
}

/**
 * A write repeats its check in its WHERE, so that a change since the check stops it. This leaves out what SQL can't
 * judge: computed facts, and the row's own dates on SQLite.
 */
export function stillRequired(model: Model, where: unknown, required: Residual, row: Row): Filter {
  if (computedIn(model, required) !== undefined) return scopedFilter(model, where);
  const isDate = (one: Question): boolean => one.kind === "compare" && one.native === DATE_AS_TEXT && !one.other;
  return scopedFilter(
    model,
    where,
    settle(required, (one) => (isDate(one) ? toPredicate(one)(row) : undefined)),
  );
}

export async function authorize(
  prisma: Prisma,
  model: Model,
  action: unknown,
  where: unknown,
  options: unknown,
): Promise<Row> {
  const { fields, version } = argumentsOf(options, `${model.name}.authorize`, ["fields", "version"]);
  uniqueIn(model, where);
  const filter = scopedFilter(model, where);
  const named = listOf(fields).map(String);
  const intent = action === "view" ? intentToView(model, named) : intentOf(model, action, named);
  const seen = seenVersion(model, version);
  // The client may omit the version column.
  const read = seen === undefined ? [] : listOf(model.policy.version).map(String);
  const selection = planSelection(model, {}, model.view, [permitted(model.access, intent)], read);
  const row = await requireRow(prisma, model, filter, { ...intent, version: seen }, selection.args);
  return found((await hideUnreadable(prisma, selection, [row]))[0]);
}

export async function explain(prisma: Prisma, model: Model, where: unknown): Promise<Record<string, Explanation>> {
  uniqueIn(model, where);
  const { access, policy } = model;
  const actions = policy.actions.filter((action) => action !== "create");
  const questions = actions.flatMap((action) => access.questions(action));
  const row = await load(
    prisma,
    model,
    scopedFilter(model, where),
    planSelection(model, {}, model.view, questions).args,
  );
  const [complete] = await withFacts(prisma, model, [row], questions);
  return Object.fromEntries(actions.map((action) => [action, access.explain(action, found(complete))]));
}
