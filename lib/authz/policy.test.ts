import { expect, test } from "vitest";
import { ann, me, no, note, notePolicy, yes } from "@/test/authz/notes";
import { all, allow, any, createAuthz, deny, leavesOf, not } from ".";

test("a policy tells its type, actions and fields", () => {
  expect(notePolicy(() => [])).toMatchObject({ type: "note", actions: ["view", "update"], fields: ["title", "body"] });
});

test("a policy needs no columns, fields, superuser or cap", () => {
  const policy = createAuthz({ tenant: { column: "orgId", is: me.orgId } })
    .model("page")
    .policy({ actions: ["view", "update"], rules: () => [allow("view", "open", yes)] });
  const access = policy.for({ ...ann, root: true });
  expect(policy.fields).toEqual([]);
  expect([access.can("view", note()), access.can("update", note())]).toEqual([true, false]);
});

test("callers who take turns each get their own answers", () => {
  const policy = notePolicy((row) => [allow("view", "author", row.authorId.is(me.id))]);
  const bob = { ...ann, id: "bob" };
  const bindings = [ann, bob, ann, bob].map((caller) => policy.for(caller));
  expect(bindings.map((access) => access.can("view", note()))).toEqual([true, false, true, false]);
});

test("a binding is remembered for one subject object and shared with no other", () => {
  const policy = notePolicy(() => []);
  expect(policy.for(ann)).toBe(policy.for(ann));
  expect(policy.for({ ...ann })).not.toBe(policy.for(ann));
});

test.each([
  ['Rule "slip" names "veiw", which note does not have.', () => deny(["view", "veiw"], "slip", yes)],
  ['Rule "slip" names "titel", which note does not have.', () => deny("view", "slip", yes).on("body", "titel")],
  ['Rule "slip" has an empty list of actions or fields.', () => deny([], "slip", yes)],
  ['Rule "slip" has an empty list of actions or fields.', () => deny("view", "slip", yes).on()],
  ['compares "stars" with a missing value', (row) => deny("view", "slip", row.stars.is(null))],
  ['compares "stars" with a missing value', (row) => deny("view", "slip", row.stars.is(me.misspelt))],
  ['compares "stars" with a missing value', (row) => deny("view", "slip", row.stars.in([1, null]))],
  ["or a fraction", (row) => deny("view", "slip", row.stars.gte(1.5))],
  ["with a missing value", (row) => deny("view", "slip", row.dueAt.lt(new Date("never")))],
])("a slip throws when the policy is defined: %s", (message, rule) => {
  expect(() => notePolicy((row) => [rule(row)])).toThrow(message);
});

test("an extra rule binds like any other, and is left out of the description", () => {
  const extraRules = (action) => (action === "update" ? [deny(action, "frozen", yes)] : []);
  const policy = notePolicy(() => [allow(["view", "update"], "open", yes)], extraRules);
  expect([policy.for(ann).can("view", note()), policy.for(ann).can("update", note())]).toEqual([true, false]);
  expect(policy.rulesOf("update").map(({ name }) => name)).toEqual(["open", "superuser", "frozen"]);
  expect(policy.describe("update")).toBe("You can update this note if yes.");
});

test("an extra allow for one action cannot open the others", () => {
  expect(() =>
    notePolicy(
      () => [],
      () => [allow("view", "reader", yes)],
    ),
  ).toThrow('Rule "reader" was given for "update", which it does not name.');
});

test("refining a rule leaves the original as it was", () => {
  const rule = deny("view", "shut", yes);
  expect(rule.on("body").because("No.").asConflict()).toMatchObject({
    fields: ["body"],
    reason: "No.",
    conflict: true,
  });
  expect([rule.fields, rule.reason, rule.conflict]).toEqual([undefined, undefined, undefined]);
});

test("leavesOf finds every fact and comparison, however deep", () => {
  const policy = notePolicy((row) => [
    allow(
      "view",
      "it",
      all(
        yes,
        any(
          not(no),
          row.shares.some((share) => share.userId.is(me.id)),
        ),
      ),
    ),
  ]);
  expect(leavesOf(policy.rulesOf("view")[0].when)).toMatchObject([yes, no, { column: "userId", operand: me.id }]);
});
