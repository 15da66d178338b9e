import { describe, expect, test } from "vitest";
import { accessUnder, me, no, note, unknown, yes } from "@/test/authz/notes";
import { all, allow, any, deny, fact, not } from ".";

const allows = (when, who, row = note()) =>
  accessUnder((terms) => [allow("view", "it", when(terms))], who).can("view", row);
const denies = (when, who, row = note()) =>
  !accessUnder((terms) => [allow("view", "open", yes), deny("view", "it", when(terms))], who).can("view", row);

describe.each([
  ["an unknown fact", () => unknown],
  ["an async fact", () => fact("async", async () => true)],
  ["a fact that is merely truthy", () => fact("truthy", () => 1)],
  ["an empty all", () => all()],
  ["an empty any", () => any()],
  ["an undefined attribute", (row) => row.lastEditorId.is(me.value), undefined],
  ["a null attribute", (row) => row.lastEditorId.is(me.value), null],
  ["a missing list", (row) => row.authorId.in(me.value), null],
  ["a list with a hole", (row) => row.authorId.in(me.value), ["ann", null]],
  ["text in place of a list", (row) => row.authorId.in(me.value), "ann"],
  ["a list in place of a value", (row) => row.authorId.is(me.value), ["ann"]],
  ["NaN", (row) => row.stars.gt(me.value), NaN],
  ["a fraction", (row) => row.stars.gte(me.value), 1.5],
  ["Infinity", (row) => row.stars.gt(me.value), Infinity],
  ["an invalid date", (row) => row.dueAt.lt(me.value), new Date("never")],
  ["an async attribute", (row) => row.authorId.is(me.value), Promise.resolve("ann")],
  ["a filter object", (row) => row.authorId.is(me.value), { not: "" }],
  ["doubt within a relation", (row) => row.folder.matches(() => unknown)],
])("%s", (_, when, value) => {
  const negated = (row) => not(when(row));

  test("opens no allow, negated or not", () => {
    expect([allows(when, { value }), allows(negated, { value })]).toEqual([false, false]);
  });

  test("switches no deny off, negated or not", () => {
    expect([denies(when, { value }), denies(negated, { value })]).toEqual([true, true]);
  });
});

test("doubt does not matter once another part has settled the answer", () => {
  expect(allows(() => any(unknown, yes))).toBe(true);
  expect(denies(() => all(unknown, no))).toBe(false);
});

test("an empty list is known to hold nothing", () => {
  const listed = (row) => row.authorId.in(me.value);
  expect([allows(listed, { value: [] }), denies(listed, { value: [] })]).toEqual([false, false]);
  expect(accessUnder((row) => [allow("view", "it", listed(row))], { value: [] }).canSome("view")).toBe(false);
});

test.each([
  ["authorId", ""],
  ["stars", 0],
  ["locked", false],
  ["dueAt", new Date(0)],
])("a falsy %s is a value like any other", (column, value) => {
  expect(allows((row) => row[column].is(me.value), { value }, note({ [column]: value }))).toBe(true);
});

test.each([false, "yes", () => true])("%s in place of a condition throws", (slip) => {
  expect(() => allows(() => all(slip))).toThrow("not a condition");
  expect(() => denies(() => slip)).toThrow("not a condition");
});

test("a relation whose condition folds away still needs a related row, unless one is certain", () => {
  const reach = (when) => {
    const access = accessUnder((row) => [allow("view", "it", when(row))]);
    return [access.canSome("view"), access.canEvery("view"), access.can("view", note())];
  };
  expect(reach((row) => row.folder.matches(() => yes))).toEqual([true, true, true]);
  expect(reach((row) => row.project.matches(() => yes))).toEqual([true, false, false]);
  expect(reach((row) => row.shares.some(() => yes))).toEqual([true, false, false]);
  expect(reach((row) => row.shares.some(() => no))).toEqual([false, false, false]);
});
