import { expect, test } from "vitest";
import { accessUnder, me, note } from "@/test/authz/notes";
import { all, allow, any, deny, fact, not } from ".";

const lacks = (name) => fact(`you have ${name}`, () => false);
const holds = (name) => fact(`you have ${name}`, () => true);
const open = allow("update", "open", holds("note:any"));
const reason = (rules, row = note({ authorId: "bob" }), field) =>
  accessUnder(rules).explain("update", row, field).reason;

test("a refusal names what is missing from each rule, and nothing that is already so", () => {
  const rules = (row) => [
    allow("update", "author", all(holds("note:own"), row.authorId.is(me.id))),
    allow("update", "editor", any(lacks("note:any"), lacks("note:all"))),
  ];
  expect(reason(rules)).toBe(
    "You can't update this note because you aren't its author and you don't have note:any or note:all.",
  );
});

test("without a record, only what is wrong with the caller is named", () => {
  const access = accessUnder((row) => [allow("update", "author", all(lacks("note:own"), row.authorId.is(me.id)))]);
  expect(access.explain("update").reason).toBe("You can't do this because you don't have note:own.");
});

test("a rule that is meant for other records is left out, unless there is no other", () => {
  const forLocked = (row) => allow("update", "locked", all(row.locked.is(true), lacks("note:unlock")));
  expect(reason((row) => [forLocked(row), allow("update", "editor", lacks("note:any"))])).toBe(
    "You can't update this note because you don't have note:any.",
  );
  expect(reason((row) => [forLocked(row)])).toBe(
    "You can't update this note because it isn't locked and you don't have note:unlock.",
  );
});

test("a field is named if the rules tell fields apart", () => {
  const onTitle = allow("update", "title", lacks("note:title")).on("title");
  expect(reason(() => [onTitle], note(), "title")).toBe(
    "You can't update the title field of this note because you don't have note:title.",
  );
  expect(reason(() => [onTitle], note(), "body")).toBe("No rule lets you update the body field of this note.");
  const forAll = allow("update", "all", lacks("note:any"));
  expect(reason(() => [forAll, open.on("title")], note(), "body")).toBe(
    "You can't update the body field of this note because you don't have note:any.",
  );
  expect(reason(() => [forAll], note(), "title")).toBe("You can't update this note because you don't have note:any.");
});

test("a rule that matches is explained by the parts that hold", () => {
  const rules = (row) => [open, deny("update", "no", any(row.locked.is(true), not(row.authorId.is(me.id))))];
  expect(reason(rules)).toBe("Refused because you aren't its author.");
  expect(reason(() => [allow("update", "either", any(lacks("a:b"), holds("c:d")))])).toBe(
    "Allowed because you have c:d.",
  );
});

test("missing data is reported as unknown, never as a fact about the caller", () => {
  const banned = (answer) => fact("you are banned", () => answer);
  expect(reason(() => [open, deny("update", "ban", banned(undefined))])).toBe(
    "Refused because it isn't known whether you are banned.",
  );
  expect(reason(() => [allow("update", "ok", not(banned(undefined)))])).toBe(
    "You can't update this note because it isn't known whether you are banned.",
  );
  expect(reason(() => [open, deny("update", "ban", banned(true))])).toBe("Refused because you are banned.");
});

test("a long reason is cut to 200 characters, and names every rule before it says more of one", () => {
  const many = (rule) => Array.from({ length: 20 }, (_, at) => lacks(`${rule}:permission${at}`));
  const text = reason(() => [allow("update", "a", all(...many("a"))), allow("update", "b", all(...many("b")))]);
  expect(text).toMatch(
    /^You can't update this note because you don't have a:permission0, b:permission0, a:permission1, /,
  );
  expect(text).toMatch(/, among other things\.$/);
  expect(text.length).toBeGreaterThan(180);
  expect(text.length).toBeLessThanOrEqual(200);
  expect(reason(() => [allow("update", "a", lacks("x".repeat(200)))])).toBe(
    "You can't update this note because no rule allows it.",
  );
  expect(reason(() => [open, deny("update", "a", holds("x".repeat(200)))])).toBe("Refused because a rule says so.");
});
