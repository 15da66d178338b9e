import { expect, test } from "vitest";
import { decider, explainer, holding, isRuledBy, lacking, superuser } from "@/test/callers";
import { memberPolicy } from "./policy";

const usual = {
  userId: "bob",
  active: true,
  exceedsCaller: false,
  exceedsCallerNow: false,
  deniesExceedCaller: false,
  superuser: false,
  theLastOwner: false,
  fromTheDirectory: false,
};
const decide = decider(memberPolicy, usual);
const explain = explainer(memberPolicy, usual);

test("those who manage members or view as them see the members", () => {
  expect(decide(holding("member:manage"), "view")).toBe("+administrator");
  expect(decide(holding("member:view-as"), "view")).toBe("+administrator");
  expect(decide(lacking("member:manage", "member:view-as"), "view", { userId: "ann" })).toBe("-");
});

test.each([
  ["update", "member:manage", "+member manager"],
  ["delete", "member:manage", "+member manager"],
  ["view-as", "member:view-as", "+support"],
])("to %s needs %s", (action, permission, rule) => {
  expect(decide(holding(permission), action)).toBe(rule);
  expect(decide(lacking(permission), action)).toBe("-");
});

test.each([
  ["update", { userId: "ann" }, "oneself", "their own access"],
  ["delete", { userId: "ann" }, "oneself", "their own access"],
  ["update", { exceedsCaller: true }, "no escalation", "exceeds your own"],
  ["delete", { exceedsCaller: true }, "no escalation", "exceeds your own"],
  ["delete", { deniesExceedCaller: true }, "no escalation", "lift a deny"],
  ["delete", { theLastOwner: true }, "last owner", "one active owner"],
  ["delete", { fromTheDirectory: true }, "directory member", "Suspend them instead"],
  ["view-as", { exceedsCallerNow: true }, "no escalation", "exceeds your own"],
  ["view-as", { userId: "ann" }, "nothing to view", "another, active member"],
  ["view-as", { active: false }, "nothing to view", "another, active member"],
])("nobody may %s a member with %o", (action, row, rule, reason) => {
  expect(explain(superuser, action, row)).toMatchObject({
    allowed: false,
    rule,
    reason: expect.stringContaining(reason),
  });
});

test("the last owner and a directory member can still be changed", () => {
  expect(decide(holding("member:manage"), "update", { theLastOwner: true, fromTheDirectory: true })).toBe(
    "+member manager",
  );
});

test("a token cannot start a view", () => {
  expect(explain({ ...lacking(), via: "token" }, "view-as")).toMatchObject({
    allowed: false,
    rule: "browser only",
    reason: expect.stringContaining("browser session"),
  });
});

test("it is the policy of member, at members", () => {
  expect(memberPolicy.type).toBe("member");
  expect(isRuledBy(memberPolicy, "view-as", "POST members/[id]/view-as")).toBe(true);
});

test("a member who is the superuser is changed by a superuser, and removed by an owner too", () => {
  const holder = (key) => ({ ...lacking(), roles: new Set([key]) });
  const row = { superuser: true };
  for (const action of ["update", "view-as"]) {
    expect(explain(holder("owner"), action, row)).toMatchObject({
      allowed: false,
      rule: "no escalation",
      reason: expect.stringContaining("is the superuser"),
    });
    expect(explain({ ...superuser, via: "session" }, action, row).allowed).toBe(true);
  }
  expect(explain(holder("admin"), "delete", row)).toMatchObject({
    allowed: false,
    rule: "no escalation",
    reason: expect.stringContaining("Only an owner"),
  });
  for (const remover of [holder("owner"), superuser]) expect(explain(remover, "delete", row).allowed).toBe(true);
});
