import { type BoundComparison, type BoundStep, type Open, type Residual, negate } from "./residual";

/** A Prisma `where`. The core does not import Prisma, so the type says no more than that. */
export type Where = object;

/**
 * Writes a residual as a Prisma filter that selects exactly the rows its predicate accepts.
 *
 * Prisma ignores an empty `OR`, drops `{}` from one, and loses null rows under `NOT`. None of
 * those is ever written: constants are already folded away, and negation is pushed down to the
 * comparisons, where null is spelled out.
 */
export function toWhere(residual: Open, negated = false, model?: string): Where {
  const where = write(residual, negated, model);
  return model === undefined ? where : noteOrigin(where, { model, residual: negated ? negate(residual) : residual });
}

/** What a policy's filter, or a part of one, stands for. */
export interface Origin {
  readonly model: string;
  readonly residual: Residual;
}

// A policy's filter is a check, so the scoped client must know it from a filter that someone typed.
const origins = new WeakMap<Where, Origin>();

/** A policy's filter has one entry. It is known by that entry's value, which survives `{ ...filter, id }`. */
function identityOf(where: Where): Where {
  return (Object.values(where)[0] as Where | null) ?? where;
}

export function noteOrigin(where: Where, origin: Origin): Where {
  origins.set(identityOf(where), origin);
  return where;
}

/** Undefined for any other filter, and for one of a policy's that has been edited since. */
export function originOf(where: Where): Origin | undefined {
  const origin = origins.get(identityOf(where));
  if (origin === undefined) return undefined;
  const { residual } = origin;
  const [column, ...others] = Object.keys(where);
  if (column === undefined || others.length > 0) return undefined;
  const written = typeof residual === "boolean" ? constantWhere(residual, column) : toWhere(residual);
  return JSON.stringify(where) === JSON.stringify(written) ? origin : undefined;
}

/** The filter for every row or for none. Unlike `{}` and `{ OR: [] }`, it keeps its meaning inside another filter. */
export function constantWhere(value: boolean, column: string): Where {
  return { [column]: value ? { notIn: [] } : { in: [] } };
}

/**
 * The filter for a related record being there, or not. Prisma's `is: null` asks that every column of the
 * foreign key be null, so it never holds for a compound key that shares a required column, such as the tenant.
 */
export function presenceWhere(relation: string, isPresent: boolean): Where {
  return { [relation]: isPresent ? { is: {} } : { isNot: {} } };
}

function write(residual: Open, negated: boolean, model: string | undefined): Where {
  switch (residual.kind) {
    case "compare":
      return comparison(residual, negated);
    case "step":
      return step(residual, negated);
    case "not":
      return write(residual.of, !negated, model);
    case "all":
    case "any": {
      const parts = residual.of.map((part) => toWhere(part, negated, model));
      return (residual.kind === "all") === negated ? { OR: parts } : { AND: parts };
    }
  }
}

const FILTERS = { is: "equals", in: "in", lt: "lt", lte: "lte", gt: "gt", gte: "gte" } as const;
const OPPOSITES = { is: "not", in: "notIn", lt: "gte", lte: "gt", gt: "lte", gte: "lt" } as const;

function comparison({ column, nullable, operator, value, other, moment }: BoundComparison, negated: boolean): Where {
  if (moment) throw new TypeError(`No filter can tell how an update changes "${column}".`);
  if (operator === "isNull") return { [column]: negated ? { not: null } : null };
  if (operator === "has") {
    const has = { [column]: { has: value } };
    // A list that was never set is null in the database, though Prisma reads it as empty.
    return negated ? { OR: [{ NOT: has }, { [column]: { equals: null } }] } : has;
  }
  // This is how Prisma sends `prisma.post.fields.likes`.
  const operand = other ? { _ref: other.column, _container: other.model } : value;
  if (!negated) return { [column]: { [FILTERS[operator]]: operand } };
  const opposite = { [column]: { [OPPOSITES[operator]]: other && operator === "is" ? { equals: operand } : operand } };
  const nulls = [...(nullable ? [column] : []), ...(other?.nullable ? [other.column] : [])];
  return nulls.length > 0 ? { OR: [opposite, ...nulls.map((name) => ({ [name]: null }))] } : opposite;
}

function step({ relation, cardinality, where }: BoundStep, negated: boolean): Where {
  if (cardinality === "many") {
    return { [relation]: { [negated ? "none" : "some"]: where === true ? {} : toWhere(where) } };
  }
  const absent = presenceWhere(relation, false);
  if (where === true) return presenceWhere(relation, !negated);
  const present = { [relation]: { is: toWhere(where, negated) } };
  return negated && cardinality === "optional" ? { OR: [present, absent] } : present;
}
