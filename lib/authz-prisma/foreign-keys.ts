import type { Answers } from "../authz/loaded-relations";
import { inWords } from "../authz/model-policy";
import { type Problem, invalid } from "../authz/problem";
import { type BoundStep, type Open, type Residual, join } from "../authz/residual";
import { type HierarchyFacts, relationAt } from "../authz/schema";
import { toWhere } from "../authz/to-where";
import { unsupported } from "./arguments";
import { distinct } from "./decide";
import { pick } from "./filter";
import { type Model, entityOf, readable, relationOf } from "./model";
import type { Prisma, Row } from "./prisma";
import { send } from "./send";

/** The relations whose foreign key includes any of these columns. */
export function relationsSetBy(model: Model, columns: readonly string[]): string[] {
  return Object.entries(model.facts.relations)
    .filter(([, facts]) => facts.foreignKey && facts.columns.some((column) => columns.includes(column)))
    .map(([name]) => name);
}

/** Throws a 400 unless the row points at a record that the caller may view. A hidden record is treated as missing. */
export async function assertTargetInView(prisma: Prisma, model: Model, name: string, row: Row): Promise<void> {
  if (!(await mayPoint(prisma, model, name, row))) throw noSuchTarget(model, name);
}

/** Whether the row may have the foreign key that it has. */
export async function mayPoint(prisma: Prisma, model: Model, name: string, row: Row): Promise<boolean> {
  if (!needsTargetCheck(model, name, row)) return true;
  return targetMeets(prisma, model, name, row, pointable(model, name));
}

export function needsTargetCheck(model: Model, name: string, row: Row): boolean {
  // The tenant's own record needs no policy, because the row is restricted to the caller's tenant anyway.
  if (ownColumnsOf(model, name).length === 0 || isUnset(model, name, row)) return false;
  return model.made?.has(relationAt(model.policy.schema, model.name, name).model, targetOf(model, name, row)) !== true;
}

/** What a record must meet for this relation's foreign key to be set to it. */
export function pointable(model: Model, name: string): Residual {
  const { target, references } = relationOf(model, name);
  if (mayPointAtHidden(model, name)) return target.access.inTenant();
  return join("all", [target.view, readable(target, references, target.view)]);
}

export function mayPointAtHidden({ policy }: Model, name: string): boolean {
  return policy.mayPointAtHidden?.includes(name) === true;
}

export function noSuchTarget(model: Model, name: string): Problem {
  const relation = relationAt(model.policy.schema, model.name, name);
  const field = relation.foreignKey ? ownColumnsOf(model, name)[0] : undefined;
  return invalid(field ?? name, `There is no such ${inWords(relation.model)}.`);
}

function ownColumnsOf(model: Model, name: string): string[] {
  return columnsOf(model, [name]).filter((column) => column !== model.policy.tenant);
}

/** The row's values in the columns that make a join, under the names that the related record has for them. */
export function targetOf({ policy: { schema }, name: own }: Model, name: string, row: Row): Row {
  const { model, back, columns } = relationAt(schema, own, name);
  const references = relationAt(schema, model, back).columns;
  return Object.fromEntries(references.map((column, at) => [column, row[String(columns[at])]]));
}

/**
 * Evaluates the relation steps against the records that a row will point at, before it is written. If they were
 * evaluated afterwards, a rule such as "members of the team may add a member" would be satisfied by the very row that
 * it should refuse.
 */
export async function answersFromTargets(
  prisma: Prisma,
  model: Model,
  row: Row,
  steps: readonly BoundStep[],
): Promise<Answers> {
  const answers: [BoundStep, boolean][] = [];
  for (const step of distinct(steps)) {
    if (step.relation === model.facts.hierarchy?.ancestors) {
      answers.push([step, await pathAboveMeets(prisma, model, model.facts.hierarchy, row, step.where)]);
      continue;
    }
    // Only the row's own foreign keys count, because no other record can point at a row that doesn't exist yet.
    const points = model.facts.relations[step.relation]?.foreignKey === true && !isUnset(model, step.relation, row);
    answers.push([step, points && (await targetMeets(prisma, model, step.relation, row, step.where))]);
  }
  return answers;
}

/** A new row has no paths yet, so `orAnyAncestor` is evaluated on its parent and the parent's ancestors. */
async function pathAboveMeets(
  prisma: Prisma,
  model: Model,
  tree: HierarchyFacts,
  row: Row,
  residual: Open | true,
): Promise<boolean> {
  if (row[tree.parent] === null) return false;
  const fromParent = { ...pick(row, tree.within), descendantId: row[tree.parent] };
  const where = residual === true ? fromParent : { AND: [fromParent, toWhere(residual)] };
  return (await send(prisma, entityOf(model.policy.schema, tree.paths), "count", { where })) !== 0;
}

/** This model's columns that make the join of these relations. */
export function columnsOf(model: Model, relations: readonly string[]): string[] {
  return Object.entries(model.facts.relations).flatMap(([name, { columns }]) =>
    relations.includes(name) ? columns : [],
  );
}

/** The row's own foreign keys that these steps start from. */
export function columnsBehind({ facts }: Model, steps: readonly BoundStep[]): string[] {
  return steps.flatMap(({ relation }) => {
    if (relation === facts.hierarchy?.ancestors) return facts.hierarchy.parent;
    return facts.relations[relation]?.foreignKey ? facts.relations[relation].columns : [];
  });
}

export function isUnset(model: Model, name: string, row: Row): boolean {
  const columns = columnsOf(model, [name]);
  const unknown = columns.find((column) => row[column] === undefined);
  if (unknown !== undefined) throw unsupported(`a write without ${model.name}.${unknown}`, "Give it a value.");
  return columns.some((column) => row[column] === null);
}

async function targetMeets(prisma: Prisma, model: Model, name: string, row: Row, residual: Residual): Promise<boolean> {
  const relation = model.facts.relations[name];
  if (relation === undefined || residual === false) return false;
  const pointed = Object.entries(targetOf(model, name, row)).map(([column, equals]) => ({ [column]: { equals } }));
  const where = { AND: residual === true ? pointed : [...pointed, toWhere(residual)] };
  return (await send(prisma, entityOf(model.policy.schema, relation.model), "count", { where })) !== 0;
}
