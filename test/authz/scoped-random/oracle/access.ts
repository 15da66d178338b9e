import { MODELS, hasTenant } from "../shape";
import { related } from "./tables";

// The rules, in three-valued logic. A `scene` is `{ policies, caller, tables }`, all of them plain data.

export const [FALSE, UNKNOWN, TRUE] = [0, 0.5, 1];

const policyOf = ({ policies }, model) => policies.find((policy) => policy.model === model);

/**
 * Whether the caller may do this to a row, or to one `field` of it. `afterwards` leaves out the `beforeOnly`
 * rules, and `tablesFor` gives the tables in which one of the row's own relations is followed.
 */
export function may(scene, model, action, row, options = {}) {
  return verdict(scene, model, action, row, options) === TRUE;
}

function verdict(scene, model, action, row, options) {
  const { field, afterwards, tablesFor } = options;
  const { caller } = scene;
  const speaks = ({ actions, fields, effect, beforeOnly }) =>
    actions.includes(action) &&
    !(afterwards && beforeOnly) &&
    (!fields || (field === undefined ? effect === "allow" : fields.includes(field)));
  const strongest = (effect) => {
    const rules = policyOf(scene, model).rules.filter((rule) => rule.effect === effect && speaks(rule));
    return Math.max(FALSE, ...rules.map(({ when }) => evaluate(scene, model, when, row, tablesFor)));
  };
  const inTenant = !hasTenant(model) ? TRUE : caller.orgId === null ? UNKNOWN : Number(row.orgId === caller.orgId);
  const own = Math.min(inTenant, caller.root ? TRUE : strongest("allow"), TRUE - strongest("deny"));

  // What the real person could not do satisfies no allow, but still triggers a deny that refers to it.
  const { viewer } = caller;
  const isCapped =
    viewer && !(viewer.orgId === caller.orgId && may({ ...scene, caller: viewer }, model, action, row, options));
  return isCapped ? Math.min(own, UNKNOWN) : own;
}

export function evaluate(scene, model, condition, row, tablesFor = () => scene.tables) {
  const part = (inner) => evaluate(scene, model, inner, row, tablesFor);
  switch (condition.kind) {
    case "fact":
      return scene.caller[condition.name] === undefined ? UNKNOWN : Number(scene.caller[condition.name]);
    case "compare":
      return compare(condition, scene.caller, row[condition.column]);
    case "not":
      return TRUE - part(condition.of);
    case "all":
      return Math.min(...condition.of.map(part));
    case "any":
      return Math.max(...condition.of.map(part));
    default: {
      const { relation, action, where } = condition;
      const there = { ...scene, tables: tablesFor(relation) };
      const target = MODELS[model].relations[relation].model;
      const ask = (other) =>
        where ? evaluate(there, target, where, other) : verdict(there, target, action, other, {});
      return Math.max(FALSE, ...related(there.tables, model, row, relation).map(ask));
    }
  }
}

function compare({ operator, attribute, literal }, caller, cell) {
  if (operator === "isNull") return Number(cell === null);
  const operand = attribute ? caller[attribute] : literal;
  if (operand === null) return UNKNOWN;
  if (cell === null) return FALSE;
  if (operator === "in") return Number(operand.includes(cell));
  return Number(
    { is: cell === operand, lt: cell < operand, lte: cell <= operand, gt: cell > operand, gte: cell >= operand }[
      operator
    ],
  );
}

/** Whether the policy could hide this column from anyone who has the record. */
export function isPrivate(scene, model, column) {
  const { omit, rules } = policyOf(scene, model);
  const hides = ({ actions, effect, fields }) =>
    actions.includes("view") && fields && (effect === "allow" || fields.includes(column));
  return !MODELS[model].key.includes(column) && (omit.includes(column) || rules.some(hides));
}

export function mayRead(scene, model, row, columns) {
  const isReadable = (field) =>
    !policyOf(scene, model).omit.includes(field) && may(scene, model, "view", row, { field });
  return columns.every((column) => !isPrivate(scene, model, column) || isReadable(column));
}

export function inView(scene, model) {
  return scene.tables[model].filter((row) => may(scene, model, "view", row));
}

/** The related rows that the caller may view, and of which they may read the columns that make the join. */
export function relatedInView(scene, model, row, name) {
  const { model: target, to } = MODELS[model].relations[name];
  const isShown = (other) => may(scene, target, "view", other) && mayRead(scene, target, other, to);
  return related(scene.tables, model, row, name).filter(isShown);
}

export function mayFollow(scene, model, row, name) {
  return mayRead(scene, model, row, MODELS[model].relations[name].from);
}
