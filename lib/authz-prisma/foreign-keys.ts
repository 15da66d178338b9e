import type { Answers } from "../authz/loaded-relations";
import { inWords } from "../authz/model-policy";
import { invalid } from "../authz/problem";
import { type BoundStep, type Open, type Residual, join } from "../authz/residual";
import type { HierarchyFacts } from "../authz/schema";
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
  const columns = columnsOf(model, [name]);
  const own = columns.filter((column) => column !== model.policy.tenant);
  // The tenant's own record needs no policy, because the row is restricted to the caller's tenant anyway.
  if (own.length === 0 || isUnset(model, name, row)) return;
  const { target, references } = relationOf(model, name);
  const inView = join("all", [target.view, readable(target, references, target.view)]);
  if (await targetMeets(prisma, model, name, row, inView)) return;
  throw invalid(String(own[0]), `There is no such ${inWords(target.name)}.`);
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

function isUnset(model: Model, name: string, row: Row): boolean {
  const columns = columnsOf(model, [name]);
  const unknown = columns.find((column) => row[column] === undefined);
  if (unknown !== undefined) throw unsupported(`a write without ${model.name}.${unknown}`, "Give it a value.");
  return columns.some((column) => row[column] === null);
}

async function targetMeets(prisma: Prisma, model: Model, name: string, row: Row, residual: Residual): Promise<boolean> {
  const relation = model.facts.relations[name];
  if (relation === undefined || residual === false) return false;
  const references = model.policy.schema.models[relation.model]?.relations[relation.back]?.columns ?? [];
  const pointed = references.map((column, index) => ({ [column]: { equals: row[String(relation.columns[index])] } }));
  const where = { AND: residual === true ? pointed : [...pointed, toWhere(residual)] };
  return (await send(prisma, entityOf(model.policy.schema, relation.model), "count", { where })) !== 0;
}
