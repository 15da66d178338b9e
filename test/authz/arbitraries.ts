import fc from "fast-check";
import { ACTIONS, DOC, FIELDS, PROJECT, SEAT, SHARE, TEAM, VALUES, columnsOf, relationsOf } from "./shape";

// Random rules, callers and rows as plain data, so that a counterexample prints and shrinks well.

const record = (model) => fc.record(model, { noNullPrototype: true });
const value = (type) => fc.constantFrom(...VALUES[type]);
const list = (type) => fc.array(value(type), { maxLength: 3 });
const weighted = (...choices) => fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const mostly = (usual, ...odd) => weighted([6, usual], [1, fc.constantFrom(...odd)]);

function comparison([column, { type, nullable }]) {
  const operators = { flag: ["is"], text: ["is", "in"] }[type] ?? ["is", "in", "lt", "lte", "gt", "gte"];
  return fc.constantFrom(...operators, ...(nullable ? ["isNull"] : [])).chain((operator) => {
    const compare = { kind: "compare", column, operator };
    if (operator === "isNull") return fc.constant(compare);
    const written = type === "float" ? "int" : type;
    return fc.oneof(
      (operator === "in" ? list(written) : value(written)).map((literal) => ({ ...compare, literal })),
      fc.constant({ ...compare, attribute: operator === "in" ? `${type}s` : type }),
    );
  });
}

function condition(shape, depth) {
  const leaf = weighted(
    [1, record({ kind: fc.constant("fact"), name: fc.constantFrom("a", "b") })],
    [4, fc.oneof(...columnsOf(shape).map(comparison))],
  );
  if (depth === 0) return leaf;
  const inner = condition(shape, depth - 1);
  const steps = relationsOf(shape).map(([relation, target]) => [
    2,
    condition(target.shape, depth - 1).map((where) => ({ kind: "step", relation, where })),
  ]);
  const parts = mostly(fc.array(inner, { minLength: 1, maxLength: 3 }), []);
  return weighted(
    [3, leaf],
    [3, inner.map((of) => ({ kind: "not", of }))],
    [4, record({ kind: fc.constantFrom("all", "any"), of: parts })],
    ...steps,
  );
}

const rule = (effect) =>
  record({
    effect: fc.constant(effect),
    actions: fc.subarray(ACTIONS, { minLength: 1 }),
    fields: weighted([3, fc.constant(null)], [1, fc.subarray(FIELDS, { minLength: 1 })]),
    conflict: fc.boolean(),
    when: condition(DOC, 4),
  });

export const rules = fc
  .tuple(fc.array(rule("allow"), { maxLength: 4 }), fc.array(rule("deny"), { maxLength: 2 }))
  .map((both) => both.flat())
  .chain((all) => fc.shuffledSubarray(all, { minLength: all.length }));

function caller(depth) {
  const attributes = Object.keys(VALUES).flatMap((type) => [
    [type, mostly(value(type), null, undefined, NaN, 0.5)],
    [`${type}s`, mostly(list(type), null, undefined, [VALUES[type][0], null])],
  ]);
  return record({
    orgId: mostly(fc.constant("acme"), "globex", "globex", null),
    root: mostly(fc.constant(false), true, true, undefined),
    a: mostly(fc.boolean(), undefined),
    b: mostly(fc.boolean(), undefined),
    ...Object.fromEntries(attributes),
    viewer: depth === 0 ? fc.constant(null) : weighted([3, fc.constant(null)], [1, caller(depth - 1)]),
  });
}

export const callers = caller(2);

const orNull = (arbitrary) => fc.option(arbitrary, { freq: 3 });
const key = (count) => fc.integer({ min: 1, max: count });

function table(shape, count, keys = {}) {
  const cells = columnsOf(shape).map(([name, { type, nullable }]) => [
    name,
    nullable ? orNull(value(type)) : value(type),
  ]);
  return fc
    .array(record({ ...Object.fromEntries(cells), ...keys }), { minLength: count, maxLength: count })
    .map((rows) => rows.map((row, at) => ({ id: at + 1, ...row })));
}

export const tables = record({
  team: table(TEAM, 4),
  seat: table(SEAT, 5, { teamId: key(4) }),
  project: table(PROJECT, 4, { teamId: orNull(key(4)) }),
  doc: table(DOC, 16, { orgId: fc.constantFrom("acme", "acme", "globex"), teamId: key(4), projectId: orNull(key(4)) }),
  share: table(SHARE, 24, { docId: orNull(key(16)), projectId: orNull(key(4)) }),
});
