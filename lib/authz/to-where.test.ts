import { expect, test } from "vitest";
import { accessUnder, me, no, yes } from "@/test/authz/notes";
import { all, allow, any, not } from ".";

// These pin the filter's shape. test/authz/agreement.test.ts runs such filters on a database.

function expectFilters(when, plain, negated) {
  const where = (condition) => accessUnder((row) => [allow("view", "it", condition(row))]).where("view");
  expect(where(when)).toStrictEqual({ AND: [{ orgId: { equals: "acme" } }, plain] });
  expect(where((row) => not(when(row)))).toStrictEqual({ AND: [{ orgId: { equals: "acme" } }, negated] });
}

test.each([
  ["is", 2, "equals", "not"],
  ["in", [2], "in", "notIn"],
  ["lt", 2, "lt", "gte"],
  ["lte", 2, "lte", "gt"],
  ["gt", 2, "gt", "lte"],
  ["gte", 2, "gte", "lt"],
])("negating %s on a nullable column keeps the null rows", (operator, value, filter, opposite) => {
  expectFilters(
    (row) => row.stars[operator](value),
    { stars: { [filter]: value } },
    { OR: [{ stars: { [opposite]: value } }, { stars: null }] },
  );
});

test("a required column is never compared with null", () => {
  expectFilters((row) => row.authorId.is(me.id), { authorId: { equals: "ann" } }, { authorId: { not: "ann" } });
});

test("isNull becomes a test for null", () => {
  expectFilters((row) => row.stars.isNull(), { stars: null }, { stars: { not: null } });
});

test("negation swaps AND and OR", () => {
  const parts = (row) => [row.stars.isNull(), row.dueAt.isNull()];
  const plain = [{ stars: null }, { dueAt: null }];
  const negated = [{ stars: { not: null } }, { dueAt: { not: null } }];
  expectFilters((row) => all(...parts(row)), { AND: plain }, { OR: negated });
  expectFilters((row) => any(...parts(row)), { OR: plain }, { AND: negated });
});

test("a negation within a negation cancels out", () => {
  expectFilters(
    (row) => all(not(row.stars.isNull()), row.dueAt.isNull()),
    { AND: [{ stars: { not: null } }, { dueAt: null }] },
    { OR: [{ stars: null }, { dueAt: { not: null } }] },
  );
});

test("facts about the caller leave no trace in the filter", () => {
  expectFilters((row) => all(yes, any(no, row.stars.isNull())), { stars: null }, { stars: { not: null } });
});

test("a list relation becomes some, or none", () => {
  const mine = { userId: { equals: "ann" } };
  expectFilters(
    (row) => row.shares.some((share) => share.userId.is(me.id)),
    { shares: { some: mine } },
    { shares: { none: mine } },
  );
  expectFilters((row) => row.shares.isNotEmpty(), { shares: { some: {} } }, { shares: { none: {} } });
  expectFilters((row) => row.shares.some(() => yes), { shares: { some: {} } }, { shares: { none: {} } });
});

test("a required relation is never compared with null", () => {
  expectFilters(
    (row) => row.folder.matches((folder) => folder.ownerId.is(me.id)),
    { folder: { is: { ownerId: { equals: "ann" } } } },
    { folder: { is: { ownerId: { not: "ann" } } } },
  );
});

test("negating an optional relation keeps the rows that have none", () => {
  expectFilters(
    (row) => row.project.matches((project) => project.leadId.isNull()),
    { project: { is: { leadId: null } } },
    { OR: [{ project: { is: { leadId: { not: null } } } }, { project: { isNot: {} } }] },
  );
  expectFilters((row) => row.project.matches(() => yes), { project: { is: {} } }, { project: { isNot: {} } });
});
