import { originOf } from "../authz/to-where";
import { isLeftOut, isPlain, isSkip, listOf } from "./arguments";
import { type Model, isColumn, isRelation } from "./model";
import type { Row } from "./prisma";

// Prisma drops a condition whose value is undefined, and then whatever that leaves empty. It is done here first, so
// that the policy's filter is joined to just what Prisma would apply.

/** For a list, a count or an aggregate, where an undefined value is the usual way to make a condition optional. */
export function withoutOptional(model: Model, where: unknown): unknown {
  return filterWithout(model, where, { isOptional: !model.client.refusesUndefined }, true);
}

/** For any other filter. Only `Prisma.skip` is dropped, so that an undefined value is found and refused later. */
export function withoutSkipped(model: Model, where: unknown): unknown {
  // Prisma.skip comes with strictUndefinedChecks.
  return model.client.refusesUndefined ? filterWithout(model, where, { isOptional: false }, true) : where;
}

interface Mode {
  readonly isOptional: boolean;
}

/** In a `having`, a column's condition can be on one of these. */
export const TOTALS = ["_count", "_sum", "_avg", "_min", "_max"];

const DROPPED = Symbol("dropped");

function filterWithout(model: Model, where: unknown, mode: Mode, isOutermost: boolean): unknown {
  if (isSkip(where)) return undefined;
  if (!isPlain(where) || originOf(where)) return where;
  const kept = entriesWithout(where, mode, (name, value) => {
    if (originOf({ [name]: value })) return value;
    if (["AND", "OR", "NOT"].includes(name)) return groupWithout(model, name, value, mode, isOutermost);
    if (isColumn(model, name)) return conditionWithout(value, mode, model.facts.columns[name]?.type === "Json");
    return isRelation(model, name) ? relationWithout(model, name, value, mode) : value;
  });
  return kept === DROPPED && isOutermost ? {} : kept;
}

function groupWithout(model: Model, name: string, value: unknown, mode: Mode, isOutermost: boolean): unknown {
  const given = listOf(value);
  const kept = given.map((part) => filterWithout(model, part, mode, false)).filter((part) => part !== DROPPED);
  // An OR with nothing in it matches no row, but Prisma drops one that is inside another group.
  return kept.length > 0 || given.length === 0 || (name === "OR" && isOutermost) ? kept : DROPPED;
}

function conditionWithout(condition: unknown, mode: Mode, isJson: boolean): unknown {
  if (!isPlain(condition)) return condition;
  const kept = entriesWithout(condition, mode, (name, value) =>
    (name === "not" && !isJson) || TOTALS.includes(name) ? conditionWithout(value, mode, false) : value,
  );
  return kept !== DROPPED && Object.keys(kept).join() === "mode" ? DROPPED : kept;
}

function relationWithout(model: Model, name: string, condition: unknown, mode: Mode): unknown {
  const given = isPlain(condition) ? entriesWithout(condition, mode, (_, value) => value) : condition;
  if (!isPlain(given) || Object.keys(given).length === 0) return given;
  const relation = model.facts.relations[name];
  const target = model.other(String(relation?.model));
  const isShort = relation?.cardinality !== "many" && Object.keys(given).some((one) => !["is", "isNot"].includes(one));
  const operators = isShort ? { is: condition } : given;
  return entriesWithout(operators, mode, (_, inner) => filterWithout(target, inner, mode, true));
}

/** An object that was given empty is dropped only where undefined is. Anywhere else it is refused later. */
function entriesWithout(
  given: Row,
  mode: Mode,
  inside: (name: string, value: unknown) => unknown,
): Row | typeof DROPPED {
  const entries = Object.entries(given);
  const kept = entries
    .filter(([, value]) => !(mode.isOptional ? isLeftOut(value) : isSkip(value)))
    .map(([name, value]): [string, unknown] => [name, value === undefined ? value : inside(name, value)])
    .filter(([, value]) => value !== DROPPED);
  return kept.length === 0 && (entries.length > 0 || mode.isOptional) ? DROPPED : Object.fromEntries(kept);
}
