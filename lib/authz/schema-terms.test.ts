import { describe, expect, test } from "vitest";
import { ann, schema, withTenants, withoutTenants } from "@/test/authz/library";
import { schemaTerms } from "./schema-terms";
import { allow, anyone, deny, fact, leavesOf, not } from ".";

test("a rule can read every column but those on which a check and a filter could disagree", () => {
  const terms = Object.keys(schemaTerms(schema, "Book"));
  expect(terms).toEqual(["id", "orgId", "title", "price", "cover", "isbn", "shelfId", "displayId", "shelf", "display"]);
});

describe("a rule that refers to another policy", () => {
  const shelves = (rules, options = {}) => withoutTenants().policy("Shelf", options, rules);
  const books = (rules) => withoutTenants().policy("Book", rules);
  const following = (policy, action = "view") =>
    books((book) => [allow("view", "it", book.shelf.allows(policy, action))]);
  const book = { shelf: { open: true } };

  test("must name the policy of the related model", () => {
    expect(() => following(books(() => []))).toThrow('"shelf" leads to Shelf, so it takes a policy of Shelf.');
  });

  test("cannot name an action that reads a computed fact", () => {
    const policy = shelves(
      (shelf) => [allow(["view", "update"], "open", shelf.open.is(true)), deny("update", "full", shelf.full.is(true))],
      { computed: ["full"] },
    );
    expect(following(policy).for(ann).can("view", book)).toBe(true);
    expect(() => following(policy, "update")).toThrow(
      'The rules for "update" on Shelf read a computed fact, so no rule can refer to them.',
    );
  });

  test("depends on what that policy's rules depend on", () => {
    const policy = following(shelves((shelf) => [allow("view", "open", shelf.open.is(true))]));
    expect(leavesOf(policy.rulesOf("view")[0].when)).toMatchObject([{ column: "open" }]);
  });

  test("refuses when that policy is in doubt, in an allow and in a deny", () => {
    const doubtful = shelves(() => [
      allow(
        "view",
        "maybe",
        fact("unknown", () => undefined),
      ),
    ]);
    const denying = books((row) => [
      allow("view", "all", anyone),
      deny("view", "it", row.shelf.allows(doubtful, "view")),
    ]);
    expect([following(doubtful), denying].map((policy) => policy.for(ann).can("view", book))).toEqual([false, false]);
  });

  test("gives a capped caller no way past a deny", () => {
    const staffOnly = shelves(() => [
      allow(
        "view",
        "staff",
        fact("staff", (caller) => caller.staff === true),
      ),
    ]);
    const policy = books((row) => [allow("view", "it", not(row.shelf.allows(staffOnly, "view")))]);
    expect(policy.for({ viewer: {} }).can("view", book)).toBe(true);
    expect(policy.for({ staff: true, viewer: {} }).can("view", book)).toBe(false);
  });

  test("holds the related record to the caller's tenant", () => {
    const own = withTenants().policy("Shelf", () => [allow("view", "all", anyone)]);
    const access = following(own).for(ann);
    expect(["acme", "globex"].map((orgId) => access.can("view", { shelf: { orgId } }))).toEqual([true, false]);
  });
});
