import fc from "fast-check";
import { ACTIONS, MODELS, MODEL_NAMES, columnsOf, outsideKey, relationsOf, typeOf } from "../shape";
import { listOf, mostly, oneOf, record, remembered, someOf, value, weighted } from "./basics";

const OPERATORS = { boolean: ["is"], string: ["is", "in", "in"], number: ["is", "in", "lt", "lte", "gt", "gte"] };

function comparison(model, column) {
  const type = typeOf(model, column);
  const operators = [...OPERATORS[type], ...(MODELS[model].columns[column].nullable ? ["isNull"] : [])];
  return oneOf(operators).chain((operator) => {
    const compare = { kind: "compare", column, operator };
    if (operator === "isNull") return fc.constant(compare);
    const operand = operator === "in" ? listOf(value(model, column), 1, 3) : value(model, column);
    const literal = operand.map((drawn) => ({ ...compare, literal: drawn }));
    if (type !== "number" || operator === "in") return literal;
    return weighted([2, literal], [1, fc.constant({ ...compare, attribute: "number" })]);
  });
}

/** `earlier` are the models whose policies it may refer to. */
const condition = remembered((model, depth, earlier) => {
  const compared = columnsOf(model).filter((column) => column !== "orgId");
  const leaf = weighted(
    [1, oneOf(["a", "b"]).map((name) => ({ kind: "fact", name }))],
    [6, fc.oneof(...compared.map((column) => comparison(model, column)))],
  );
  if (depth === 0) return leaf;
  const steps = relationsOf(model).flatMap(([relation, { model: target }]) => {
    const step = condition(target, depth - 1, earlier).map((where) => ({ kind: "step", relation, where }));
    const referral = mostly(fc.constant("view"), "update").map((action) => ({ kind: "allows", relation, action }));
    return earlier.includes(target) ? [step, referral, referral] : [step];
  });
  const inner = condition(model, depth - 1, earlier);
  return weighted(
    [4, leaf],
    [4, fc.oneof(...steps)],
    [1, inner.map((of) => ({ kind: "not", of }))],
    [1, record({ kind: oneOf(["all", "any"]), of: listOf(inner, 2) })],
  );
});

/** A policy's rules are made of the same few conditions, because the client skips a check that another implies. */
function rules(model, conditions) {
  const plain = oneOf(conditions);
  const part = weighted([3, plain], [1, plain.map((of) => ({ kind: "not", of }))]);
  const both = (kind) => listOf(part, 2).map((of) => ({ kind, of }));
  const wide = weighted([3, part], [3, both("any")], [2, fc.constant({ kind: "fact", name: "always" })]);
  const narrow = weighted([1, part], [2, both("all")]);
  const fields = someOf(outsideKey(model), 2);
  const rule = (effect, actions, when, more) => record({ effect: fc.constant(effect), actions, when, ...more });
  const [view, writes] = [fc.constant(["view"]), fc.constant(ACTIONS.slice(1))];
  const beforeOnly = fc.boolean();
  const further = weighted(
    [2, rule("allow", someOf(ACTIONS, 5), part)],
    [1, rule("allow", someOf(ACTIONS, 5), part, { fields })],
    [1, rule("deny", view, narrow)],
    [4, rule("deny", view, part, { fields })],
    [2, rule("deny", someOf(ACTIONS.slice(1), 4), narrow, { beforeOnly })],
    [1, rule("deny", writes, part, { beforeOnly, fields })],
  );
  return fc
    .tuple(rule("allow", view, wide), rule("allow", writes, wide), listOf(further, 0, 4))
    .map((all) => all.flat());
}

const policy = (model, earlier) =>
  record({
    model: fc.constant(model),
    omit: mostly(fc.constant([]), ...outsideKey(model).map((column) => [column])),
    rules: listOf(condition(model, 2, earlier.toSorted()), 3).chain((conditions) => rules(model, conditions)),
  });

/** One for each model, in an order in which they can be defined. */
export const policies = fc
  .shuffledSubarray(MODEL_NAMES, { minLength: MODEL_NAMES.length })
  .chain((models) => fc.tuple(...models.map((model, at) => policy(model, models.slice(Math.max(0, at - 2), at)))));

const caller = (viewer) =>
  record({
    orgId: weighted([30, fc.constant(1)], [1, oneOf([2, null])]),
    root: mostly(fc.constant(false), true),
    always: fc.constant(true),
    a: mostly(fc.boolean(), undefined),
    b: mostly(fc.boolean(), undefined),
    number: mostly(oneOf([1, 2]), null),
    viewer,
  });

/** `viewer` is the real person behind an impersonation. */
export const callers = caller(weighted([7, fc.constant(null)], [1, caller(fc.constant(null))]));
