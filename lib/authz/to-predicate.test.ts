import { expect, test } from "vitest";
import { accessUnder, me, note, yes } from "@/test/authz/notes";
import { all, allow, any, deny, not } from ".";

const accepted = (when, column, cells) => {
  const access = accessUnder((row) => [allow("view", "it", when(row))]);
  return cells.filter((cell) => access.can("view", note({ [column]: cell })));
};

test.each([
  ["is", 2, [2]],
  ["in", [1, 3], [1, 3]],
  ["lt", 2, [1]],
  ["lte", 2, [1, 2]],
  ["gt", 2, [3]],
  ["gte", 2, [2, 3]],
])(
  "%s %j accepts %j among numbers and dates, and its negation the rest, null included",
  (operator, operand, expected) => {
    const cells = [null, 1, 2, 3];
    const rest = cells.filter((cell) => !expected.includes(cell));
    expect(accepted((row) => row.stars[operator](operand), "stars", cells)).toEqual(expected);
    expect(accepted((row) => not(row.stars[operator](operand)), "stars", cells)).toEqual(rest);

    const dated = (value) => (Array.isArray(value) ? value.map(dated) : value && new Date(value));
    expect(accepted((row) => row.dueAt[operator](dated(operand)), "dueAt", dated(cells))).toEqual(dated(expected));
  },
);

test("isNull accepts null and not zero", () => {
  expect(accepted((row) => row.stars.isNull(), "stars", [null, 0, 1])).toEqual([null]);
});

test("text matches whole and by case", () => {
  expect(accepted((row) => row.authorId.is(me.id), "authorId", ["ann", "Ann", "anna", ""])).toEqual(["ann"]);
});

test("all needs every part and any needs one", () => {
  const cells = [1, 2, 3, 4];
  expect(accepted(({ stars }) => all(stars.gt(1), stars.lt(4), not(stars.is(2))), "stars", cells)).toEqual([3]);
  expect(accepted(({ stars }) => any(stars.is(1), stars.is(2), stars.is(4)), "stars", cells)).toEqual([1, 2, 4]);
  expect(accepted(({ stars }) => not(not(stars.is(1))), "stars", cells)).toEqual([1]);
});

test("a relation matches only through a related row that meets the condition", () => {
  const [mine, theirs] = [{ userId: "ann" }, { userId: "bob" }];
  const shared = (row) => row.shares.some((share) => share.userId.is(me.id));
  const led = (row) => row.project.matches((project) => project.leadId.is(me.id));
  const owned = (row) => row.folder.matches((folder) => folder.ownerId.is(me.id));
  expect(accepted(shared, "shares", [[], [theirs], [theirs, mine]])).toEqual([[theirs, mine]]);
  expect(accepted(led, "project", [null, { leadId: null }, { leadId: "ann" }])).toEqual([{ leadId: "ann" }]);
  expect(accepted(owned, "folder", [{ ownerId: "bob" }, { ownerId: "ann" }])).toEqual([{ ownerId: "ann" }]);
});

test.each([
  ["orgId", (row) => row.locked.is(true)],
  ["locked", (row) => row.locked.is(true)],
  ["stars", (row) => row.stars.isNull()],
  ["stars", (row) => row.stars.in([1])],
  ["stars", (row) => row.stars.gt(1)],
  ["shares", (row) => row.shares.some(() => yes)],
  ["project", (row) => row.project.matches(() => yes)],
])("a row without %s throws rather than slip past a deny", (name, when) => {
  const access = accessUnder((row) => [allow("view", "open", yes), deny("view", "it", when(row))]);
  expect(() => access.can("view", note({ [name]: undefined }))).toThrow(`needs "${name}", which was not loaded`);
});
