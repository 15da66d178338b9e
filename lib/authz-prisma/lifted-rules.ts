import { forAnyCaller } from "../authz/any-caller";
import { type Condition, EXISTS, columnsReadBy } from "../authz/condition";
import { withArticle } from "../authz/grammar";
import { Problem } from "../authz/problem";
import { type Question, type Residual, join, negate, settle } from "../authz/residual";
import { isImplicit, relationAt } from "../authz/schema";
import { toWhere } from "../authz/to-where";
import { intentOf, permitted } from "./authorize";
import { computedIn, selecting, textOf } from "./filter";
import { type Entity, type Model, entityOf } from "./model";
import { type Prisma, type Row, tableOf } from "./prisma";
import { type Cause, type Effect, relatedRows } from "./referential-actions";
import { type Restriction, restrictionsOf } from "./restrictions";
import { findAgain } from "./send";

// A delete or a key change makes the database change other rows. That must not lift a rule from a record that the
// caller may not update: deleting a secret team would otherwise publish its memos. A rule counts as lifted if it could
// keep someone out before, depends on something that changes, and doesn't keep everyone out afterwards.

/** An effect, or the caller's own write. */
export type Happening = Cause & { readonly isOwn?: boolean };

export function restrictionsIn(model: Model): Restriction[] {
  return [...model.enforced.values()].flatMap(({ policy }) => restrictionsOf(policy));
}

/** Whether an effect could change a restriction's answer in the caller's favour, going by the schema alone. */
export function loosens({ policy, rule, model, question, isAgainst }: Restriction, effect: Happening): boolean {
  if (question.kind === "compare") {
    const isRead = columnsReadBy(question).some((column) => effect.columns?.includes(column));
    if (effect.isOwn || effect.model !== model || !isRead) return false;
    // Null makes isNull true, and every other comparison false.
    return !effect.becomesNull || isAgainst !== (question.operator === "isNull");
  }
  const relation = relationAt(policy.schema, model, question.relation);
  // Losing a related record can only turn a "yes" into a "no". Only SetDefault gives a row a new one.
  if (!isAgainst && effect.becomesNull !== false) return false;
  if (effect.cut !== undefined) {
    const [isForward, isBackward] = [effect.model === model, effect.model === relation.model];
    return (isForward && effect.cut === question.relation) || (isBackward && effect.cut === relation.back);
  }
  if (effect.columns !== undefined || effect.model !== relation.model) return false;
  // Deleting a row that points at the record, such as a ban or a hold, is for that row's own policy to decide. And a
  // conflict that only keeps a record from being deleted while it is in use is meant to end with that use.
  const pointsHere = !relation.foreignKey && relation.columns.length > 0;
  const isAboutUse = rule.conflict === true && rule.actions.every((action) => action === "delete");
  return !(pointsHere && (effect.isOwn === true || isAboutUse));
}

/** Call this before the write. It returns a check to run afterwards, or nothing if no record is at risk. */
export async function watchRules(
  prisma: Prisma,
  model: Model,
  effects: readonly (Effect & Happening)[],
): Promise<(() => Promise<void>) | undefined> {
  const atRisk: [Restriction, Entity, Row[]][] = [];
  for (const restriction of restrictionsIn(model)) {
    const { policy, refuses } = restriction;
    for (const effect of effects.filter((one) => loosens(restriction, one))) {
      const records = await recordsReached(prisma, restriction, effect, effects);
      if (records.length === 0) continue;
      const owner = model.other(policy.model);
      const isRefused = forAnyCaller(refuses, true, policy.computed);
      const guarded = await meeting(prisma, owner, records, isRefused);
      const updatable = await meeting(prisma, owner, guarded, mayUpdate(owner, restriction));
      const rows = except(owner, guarded, updatable);
      if (rows.length > 0) atRisk.push([restriction, owner, rows]);
    }
  }
  if (atRisk.length === 0) return undefined;
  return async () => {
    for (const [restriction, owner, rows] of atRisk) {
      const opened = await meeting(prisma, owner, rows, negate(keepsEveryoneOut(restriction)));
      if (opened.length > 0) throw liftedProblem(restriction);
    }
  };
}

/**
 * The rule still refuses every caller, or the record has lost the link that the rule follows and is closed without it.
 * Being closed for any other reason doesn't count, because that reason could end while the rule stays lifted.
 */
function keepsEveryoneOut({ policy, rule, refuses, path, question }: Restriction): Residual {
  const always = (condition: Condition<never>): Residual => forAnyCaller(condition, false, policy.computed);
  if (path.length > 0 || question.kind !== "step") return always(refuses);
  const { foreignKey, columns } = relationAt(policy.schema, policy.model, question.relation);
  const withoutLink = (asked: Question): boolean | undefined => {
    if (asked.kind === "step") return asked.relation === question.relation ? false : undefined;
    return columnsReadBy(asked).some((column) => columns.includes(column)) ? asked.operator === "isNull" : undefined;
  };
  const isClosed = (action: string): Residual => {
    const denies = policy.rulesOf(action).filter(({ effect, fields }) => effect === "deny" && fields === undefined);
    const closing = denies.map(({ when }) => always(when)).filter((one) => settle(one, withoutLink) === true);
    return action === "create" || join("any", closing);
  };
  const hasNoLink = foreignKey && negate(always({ ...question, where: EXISTS }));
  return join("any", [always(refuses), join("all", [hasNoLink, ...rule.actions.map(isClosed)])]);
}

/** Walks from the affected rows back to the records whose rule reads them. A row that is being deleted leads nowhere. */
async function recordsReached(
  prisma: Prisma,
  restriction: Restriction,
  effect: Effect,
  effects: readonly Effect[],
): Promise<readonly Row[]> {
  const { policy, path, model } = restriction;
  const { schema } = policy;
  const surviving = (name: string, rows: readonly Row[]): Row[] => {
    const deleted = effects.filter((one) => one.model === name && !one.columns).flatMap((one) => one.rows);
    return except(entityOf(schema, name), rows, deleted);
  };
  let rows = surviving(model, await rowsAsked(prisma, restriction, effect));
  for (const { model: from, back } of path.toReversed()) {
    const to = relationAt(schema, from, back).model;
    rows = surviving(to, await relatedRows(prisma, schema, from, rows, back));
  }
  return rows;
}

/** The rows at the end of a restriction's path whose answer the effect could change. */
async function rowsAsked(prisma: Prisma, restriction: Restriction, effect: Effect): Promise<readonly Row[]> {
  const { policy, model, question, isAgainst } = restriction;
  const { schema } = policy;
  if (question.kind === "compare") return effect.rows;
  const asked = entityOf(schema, model);
  const relation = relationAt(schema, model, question.relation);
  if (effect.cut !== undefined && relationAt(schema, effect.model, effect.cut) === relation) {
    return meeting(prisma, asked, effect.rows, !isAgainst || forAnyCaller(question, true));
  }
  const { model: name, back, columns } = relation;
  const target = entityOf(schema, name);
  const rows = await meeting(prisma, target, effect.rows, forAnyCaller(question.where, true));
  if (isAgainst || rows.length === 0) return relatedRows(prisma, schema, name, rows, back);
  // They are about to point at the row that their columns' defaults name.
  const defaults = relationAt(schema, name, back).columns.map((column) => target.facts.columns[column]?.default);
  const where = Object.fromEntries(
    columns.flatMap((column, at) => (defaults[at] === undefined ? [] : [[column, defaults[at]]])),
  );
  return tableOf(prisma, asked).findMany({ where, select: selecting(asked.facts.key) });
}

/** If the rule starts from one of the record's own columns, the caller must be allowed to set that column. */
function mayUpdate(model: Model, { path, question }: Restriction): Residual {
  if (!model.policy.actions.includes("update")) return false;
  const relation = path[0] ?? (question.kind === "step" ? model.facts.relations[question.relation] : undefined);
  const links = Object.keys(model.facts.relations).filter((name) => model.facts.relations[name] === relation);
  const own = relation === undefined && question.kind === "compare" ? columnsReadBy(question) : [];
  if (relation && isImplicit(relation)) own.push(...links);
  const columns = relation?.foreignKey ? relation.columns.filter((column) => column !== model.policy.tenant) : own;
  const required = join("all", [model.view, permitted(model.access, intentOf(model, "update", columns))]);
  return computedIn(model, required) === undefined && required;
}

async function meeting(prisma: Prisma, model: Entity, rows: readonly Row[], residual: Residual): Promise<Row[]> {
  if (residual === false) return [];
  return findAgain(prisma, model, rows, residual === true || toWhere(residual), []);
}

function except({ facts: { key } }: Entity, rows: readonly Row[], others: readonly Row[]): Row[] {
  const excluded = new Set(others.map((row) => textOf(row, key)));
  return rows.filter((row) => !excluded.has(textOf(row, key)));
}

function liftedProblem({ policy, rule }: Restriction): Problem {
  const message = `This would change what the rule "${rule.name}" says of ${withArticle(policy.type)} that you may not update.`;
  return new Problem(409, message, { rule: rule.name });
}
