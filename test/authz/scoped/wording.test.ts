import { expect, test } from "vitest";
import { all, allow, any, anyone, described, fact, not } from "@/lib/authz";
import { phrase } from "@/lib/authz/english";
import { authz, mine } from "./unusual";

// The words for conditions on related records. `phrase` is given each as a part of a longer sentence.

function inWords(model, when, isNested = true) {
  let condition;
  authz.policy(model, (row) => [allow("view", "x", (condition = when(row)))]);
  return phrase(condition, isNested);
}

const has = (permission) => fact(`you have ${permission}`, () => true);
const secretOrFirst = (team) => any(team.secret.is(true), team.id.is(1));
const both = (row) => all(row.id.is(1), row.id.is(2));

test.each([
  ["Team", () => all(has("a:b"), has("c:d")), "you have a:b and c:d"],
  ["Team", () => all(has("a:b"), has("c:d"), has("e:f")), "(you have a:b, c:d, and e:f)"],
  ["Team", (team) => team.memos.some((memo) => memo.draft.is(true)), "it has a memo that is draft"],
  ["Team", (team) => team.memos.some(both), "(it has a memo whose id is 1 and whose id is 2)"],
  [
    "Team",
    (team) => team.memos.some(() => described("you know that it is new", anyone)),
    "it has a memo where you know that it is new",
  ],
  [
    "Team",
    (team) => team.memos.some((memo) => memo.team.matches((one) => not(one.id.is(mine("you"))))),
    "it has a memo whose team isn't you",
  ],
  [
    "Team",
    (team) => team.memos.some((memo) => memo.team.matches((one) => not(one.leadId.is(mine("you"))))),
    "it has a memo whose team's lead isn't you",
  ],
  ["Team", (team) => team.id.is(1), "its id is 1"],
  ["Slip", (slip) => slip.team.matches(secretOrFirst), "(the team is secret or the team's id is 1)"],
  [
    "Slip",
    (slip) => slip.team.matches((team) => team.unit.matches((unit) => unit.id.is(1))),
    "the team's unit's id is 1",
  ],
  [
    "Slip",
    (slip) => slip.team.matches((team) => all(described("it is ours", anyone), team.id.is(1))),
    "for its team, (it is ours and the team's id is 1)",
  ],
  [
    "Slip",
    (slip) => slip.team.matches((team) => all(team.id.is(2), team.id.is(1))),
    "(the team's id is 2 and the team's id is 1)",
  ],
  ["Folder", (folder) => folder.orAnyAncestor(both), "for it or one above it, (its id is 1 and its id is 2)"],
  [
    "Folder",
    (folder) => not(folder.orAnyAncestor(both)),
    "for it and every one above it, (its id isn't 1 or its id isn't 2)",
  ],
])("%s, %#", (model, when, expected) => {
  expect(inWords(model, when)).toBe(expected);
});

test("brackets are left off a whole sentence, unless the record may be missing", () => {
  expect(inWords("Slip", (slip) => slip.team.matches(secretOrFirst), false)).toBe(
    "the team is secret or the team's id is 1",
  );
  expect(inWords("Memo", (memo) => not(memo.team.matches(secretOrFirst)), false)).toBe(
    "it has no team or (the team isn't secret and the team's id isn't 1)",
  );
});

test.each([
  ["expiresAt", "gte", 5, "its expires date is at or after 5"],
  ["expiresAt", "lte", 5, "its expires date is at or before 5"],
  ["thisIsIt", "is", true, "it is this-is-it"],
])("the column %s, with %s", (column, operator, value, expected) => {
  const operand = { label: String(value), read: () => value };
  expect(phrase({ kind: "compare", column, operator, operand })).toBe(expected);
});

test("a column that says who did something is in the past tense", () => {
  expect(phrase(not({ kind: "compare", column: "placedById", operator: "is", operand: mine("you") }))).toBe(
    "it wasn't placed by you",
  );
});

test("a rule that allows any change says so", () => {
  const policy = authz.policy("Team", (team) => [
    allow("update", "x", team.id.is(1)),
    allow("update", "y", anyone),
    allow("update", "z", anyone).afterOnly(),
  ]);
  expect(policy.describe("update")).toBe("Anyone can update this team. Any change is saved.");
});
