import { expect, test } from "vitest";
import { givenParent, implies } from "./implies";

const is = (column) => ({ kind: "compare", column, nullable: false, operator: "is", value: true });
const [a, b, c] = ["a", "b", "c"].map(is);
const ranks = (operator, value) => ({ kind: "compare", column: "rank", nullable: false, operator, value });
const all = (...of) => ({ kind: "all", of });
const any = (...of) => ({ kind: "any", of });
const not = (of) => ({ kind: "not", of });
const step = (relation, where) => ({ kind: "step", relation, cardinality: "optional", where });

test.each([
  ["a condition and its copy", a, is("a")],
  ["nothing at all, and anything", false, a],
  ["anything, and what always holds", a, true],
  ["a list and its copy", ranks("in", [1, 2]), ranks("in", [1, 2])],
  ["a date and its copy", ranks("lt", new Date(5)), ranks("lt", new Date(5))],
  ["both, and one of them", all(a, b), b],
  ["three, and two of them", all(a, b, c), all(c, a)],
  ["one, and it or another", a, any(b, a)],
  ["either of two, and any of three", any(a, b), any(c, b, a)],
  ["neither, and not one", not(any(a, b)), not(b)],
  ["not one, and not both", not(a), not(all(a, b))],
  ["not one and not another and a third, and neither", all(not(a), not(b), c), not(any(a, b))],
  ["not both, and either missing or a third", not(all(a, b)), any(not(a), not(b), c)],
  ["more of a related record, and less", step("p", all(a, b)), step("p", a)],
  ["something of a related record, and that it exists", step("p", a), step("p", true)],
  ["a step among other conditions, and that step", all(b, step("p", a)), step("p", a)],
])("the first implies the second, and not the other way: %s", (name, known, wanted) => {
  expect(implies(known, wanted)).toBe(true);
  expect(implies(wanted, known)).toBe(name.includes("copy"));
});

test.each([
  ["two columns", a, b],
  ["two operators", ranks("lt", 5), ranks("gt", 5)],
  ["two lists", ranks("in", [1, 2]), ranks("in", [1, 3])],
  ["a condition and its negation", a, not(a)],
  ["two negations", not(a), not(b)],
  ["overlapping alternatives", any(a, b), any(b, c)],
  ["overlapping requirements", all(a, b), all(b, c)],
  ["the same of two relations", step("p", a), step("q", a)],
  ["different things of one relation", step("p", a), step("p", b)],
  ["a related record's column and the row's own", step("p", a), a],
  ["a step and its negation", step("p", a), not(step("p", a))],
])("neither implies the other: %s", (_, left, right) => {
  expect([implies(left, right), implies(right, left)]).toEqual([false, false]);
});

test.each([
  ["a step back to it that it meets", step("p", a), true],
  ["the negation of one", not(step("p", a)), false],
  ["one among other requirements", all(step("p", a), c), c],
  ["one among other alternatives", any(step("p", a), c), true],
  ["a step back to it that asks more", step("p", c), step("p", c)],
  ["a step elsewhere", step("q", a), step("q", a)],
  ["the row's own column", a, a],
  ["a constant", false, false],
])("what is left to ask of a row whose parent is known, for %s", (_, residual, left) => {
  expect(givenParent(residual, "p", all(a, b))).toEqual(left);
});

test("what a column was before an update says nothing of what it becomes", () => {
  const at = (moment) => ({
    kind: "compare",
    column: "status",
    nullable: false,
    operator: "is",
    value: "draft",
    moment,
  });
  expect([implies(at("before"), at("before")), implies(at("before"), at("after"))]).toEqual([true, false]);
});
