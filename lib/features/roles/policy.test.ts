import { expect, test } from "vitest";
import { decider, explainer, holding, isRuledBy, lacking, superuser } from "@/test/callers";
import { rolePolicy } from "./policy";

const usual = {
  key: "support",
  builtIn: false,
  exceedsCaller: false,
  holderExceedsCaller: false,
  inRouteRules: false,
  mappings: [],
  teams: [],
  includedIn: [],
};
const decide = decider(rolePolicy, usual);

test("those who manage roles or members see the roles", () => {
  expect(decide(holding("role:manage"), "view")).toBe("+administrator");
  expect(decide(holding("member:manage"), "view")).toBe("+administrator");
  expect(decide(lacking("role:manage", "member:manage"), "view")).toBe("-");
});

test.each(["create", "update", "delete"])("to %s needs role:manage", (action) => {
  expect(decide(holding("role:manage"), action)).toBe("+role manager");
  expect(decide(lacking("role:manage"), action)).toBe("-");
});

test("a built-in role other than owner can be edited", () => {
  expect(decide(holding("role:manage"), "update", { key: "admin", builtIn: true })).toBe("+role manager");
});

test.each([
  ["update", { key: "owner" }, "owner role", "cannot be edited"],
  ["delete", { builtIn: true }, "built in", "cannot be deleted"],
  ["delete", { inRouteRules: true }, "in use", "route rule names this role"],
  ["delete", { mappings: [{}] }, "in use", "group mapping gives this role"],
  ["delete", { teams: [{}] }, "in use", "team holds this role"],
  ["delete", { includedIn: [{}] }, "in use", "Another role includes this one"],
  ["delete", { holderExceedsCaller: true }, "no escalation", "your own access"],
  ["update", { exceedsCaller: true }, "no escalation", "that you lack"],
  ["delete", { exceedsCaller: true }, "no escalation", "that you lack"],
])("nobody may %s a role with %o", (action, row, rule, reason) => {
  expect(explainer(rolePolicy, usual)(superuser, action, row)).toMatchObject({
    allowed: false,
    rule,
    reason: expect.stringContaining(reason),
  });
});

test("it is the policy of role, at roles", () => {
  expect(rolePolicy.type).toBe("role");
  expect(isRuledBy(rolePolicy, "create", "POST roles")).toBe(true);
});
