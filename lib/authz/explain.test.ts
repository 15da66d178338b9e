import { expect, test } from "vitest";
import { accessUnder, me, no, note, unknown, yes } from "@/test/authz/notes";
import { all, allow, any, deny, not } from ".";

const open = allow("view", "open", yes);
const why = (rules, who, row = note()) => accessUnder(rules, who).explain("view", row);
const leaf = (text, holds) => ({ text, holds, parts: [] });

test("an allowed action names the allow that held, and lists every rule", () => {
  const explanation = why(() => [allow("view", "shut", no), open, deny("view", "idle", no)]);
  expect(explanation).toMatchObject({ type: "note", action: "view", allowed: true, conflict: false });
  expect(explanation).toMatchObject({ rule: "open", reason: "Allowed because yes." });
  expect(explanation.rules.map(({ name, effect, standing, deciding }) => [name, effect, standing, deciding])).toEqual([
    ["shut", "allow", false, false],
    ["open", "allow", false, true],
    ["idle", "deny", false, false],
    ["superuser", "allow", true, false],
    ["another tenant", "deny", true, false],
  ]);
});

test("an unmet requirement says what is missing", () => {
  const rules = (row) => [allow("view", "a", no), allow("view", "b", row.locked.is(true)), deny("view", "c", no)];
  expect(why(rules)).toMatchObject({
    allowed: false,
    conflict: false,
    rule: "note.view",
    reason: "You can't view this note because it isn't true that no.",
  });
  expect(why(() => []).reason).toBe("No rule lets you view this note.");
});

test("a deny is named, in its own words when it has some", () => {
  const shut = deny("view", "shut", yes);
  expect(why(() => [open, shut])).toMatchObject({
    allowed: false,
    conflict: false,
    rule: "shut",
    reason: "Refused because yes.",
  });
  expect(why(() => [shut.because("Closed.")])).toMatchObject({ rule: "shut", reason: "Closed." });
  expect(why(() => [shut.because(({ id }) => `Not ${id}.`)]).reason).toBe("Not ann.");
});

test("a conflict is named only when nothing else stands in the way", () => {
  const done = deny("view", "done", yes).asConflict();
  expect(why(() => [open, done])).toMatchObject({ allowed: false, conflict: true, rule: "done" });
  expect(why(() => [done])).toMatchObject({ allowed: false, conflict: false, rule: "note.view" });
  expect(why(() => [open, done, deny("view", "shut", yes)])).toMatchObject({ conflict: false, rule: "shut" });
  expect(why(() => [open.asConflict()])).toMatchObject({ allowed: true, conflict: false });
});

test("another tenant's record is refused by name", () => {
  expect(why(() => [open], {}, note({ orgId: "globex" }))).toMatchObject({ allowed: false, rule: "another tenant" });
});

test("a cap is named only when it refuses", () => {
  const own = (row) => [allow("view", "author", row.authorId.is(me.id))];
  expect(why(own, { viewer: { id: "ann", orgId: "acme" } })).toMatchObject({ allowed: true, rule: "author" });
  expect(why(own, { viewer: { id: "bob", orgId: "acme" } })).toMatchObject({
    allowed: false,
    rule: "beyond your own access",
    reason: "Refused because you couldn't do this as yourself.",
  });
});

test("the trace gives each condition's value", () => {
  const rules = (row) => [allow("view", "it", all(any(no, row.authorId.is(me.id)), not(row.shares.some(() => yes))))];
  expect(why(rules).rules[0].trace).toEqual({
    text: "all of",
    holds: true,
    parts: [
      { text: "any of", holds: true, parts: [leaf("no", false), leaf("its author is you", true)] },
      leaf("it has no share where yes", true),
    ],
  });
});

test("missing data shows as the value that refuses", () => {
  const [allowed, denied] = why(() => [allow("view", "a", not(unknown)), deny("view", "b", not(unknown))]).rules;
  expect(allowed.trace).toEqual(leaf("it isn't true that unknown", false));
  expect(denied.trace).toEqual(leaf("it isn't true that unknown", true));
});

test("without a row, what depends on one is left open", () => {
  const rules = (row) => [allow("view", "author", row.authorId.is(me.id)), deny("view", "locked", row.locked.is(true))];
  const explanation = accessUnder(rules).explain("view");
  expect(explanation).toMatchObject({ allowed: true, rule: "author" });
  expect(explanation.rules[0].trace.holds).toBeNull();
});

test("a field is explained by the rules that name it", () => {
  const access = accessUnder(() => [open, deny("view", "secret", yes).on("body")]);
  expect(access.explain("view", note(), "body")).toMatchObject({ allowed: false, rule: "secret" });
  expect(access.explain("view", note(), "title")).toMatchObject({ allowed: true, rule: "open" });
});

test("no value of the row or the caller appears", () => {
  const rules = (row) => [allow("view", "author", row.authorId.is(me.id))];
  const text = JSON.stringify(why(rules, { id: "secret-caller" }, note({ authorId: "secret-author" })));
  expect(text).toContain("its author is you");
  expect(text).not.toContain("secret");
});
