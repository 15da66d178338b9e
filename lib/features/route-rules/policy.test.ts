import { expect, test } from "vitest";
import { decider, holding, isRuledBy, lacking, member } from "@/test/callers";
import { routeRulePolicy } from "./policy";

const decide = decider(routeRulePolicy);

test("reading needs role:manage", () => {
  expect(decide(holding("role:manage"), "view")).toBe("+role manager");
  expect(decide(lacking("role:manage"), "view")).toBe("-");
});

test.each(["create", "update", "delete"])("to %s needs role:manage, as an admin or an owner", (action) => {
  expect(decide(member({ roles: ["admin"], permissions: ["role:manage"] }), action)).toBe("+admin");
  expect(decide(member({ roles: ["owner"], permissions: ["role:manage"] }), action)).toBe("+admin");
  expect(decide(lacking(), action)).toBe("-");
  expect(decide({ ...lacking("role:manage"), roles: new Set(["admin"]) }, action)).toBe("-");
});

test("it is the policy of route rule, at route-rules", () => {
  expect(routeRulePolicy.type).toBe("route rule");
  expect(isRuledBy(routeRulePolicy, "create", "POST route-rules")).toBe(true);
});
