import { expect, test } from "vitest";
import { member } from "@/test/callers";
import { ALL_PERMISSIONS } from "./permissions";
import { authz } from "./policy";
import { allow, has, routeLimitsFor } from ".";

const ACTIONS = ["view", "create", "update", "delete", "approve", "restore"];
const permissions = ["order:create"];

function allowed(who, row = { orgId: "acme" }) {
  const policy = authz.model("order", routeLimitsFor("orders", { restore: "PUT orders/[id]" })).policy({
    actions: ACTIONS,
    rules: () => [allow(ACTIONS, "buyer", has("order:create"))],
  });
  return ACTIONS.filter((action) => policy.for(member(who)).can(action, row));
}

test.each([
  ["POST orders", "create"],
  ["PATCH orders/[id]", "update"],
  ["DELETE orders/[id]", "delete"],
  ["POST orders/[id]/approve", "approve"],
  ["PUT orders/[id]", "restore"],
])("a route rule on %s takes away %s alone", (route, action) => {
  expect(allowed({ permissions, routeRules: { [route]: ["hr"] } })).toEqual(
    ACTIONS.filter((other) => other !== action),
  );
});

test.each([{ readOnly: true }, { scopes: ["orders:read"] }])("a caller with %j may only view", (limit) => {
  expect(allowed({ permissions, ...limit })).toEqual(["view"]);
});

test("nothing crosses organizations, even for the superuser", () => {
  expect(allowed({ superuser: true, permissions: ALL_PERMISSIONS }, { orgId: "globex" })).toEqual([]);
});

test("the superuser passes an action that no rule allows", () => {
  const policy = authz.model("order", routeLimitsFor("orders")).policy({ actions: ["view"], rules: () => [] });
  expect(policy.for(member({ superuser: true, permissions: ALL_PERMISSIONS })).canEvery("view")).toBe(true);
  expect(policy.for(member({ permissions: ALL_PERMISSIONS })).canSome("view")).toBe(false);
});

test("a personal deny binds the superuser", () => {
  expect(allowed({ superuser: true, permissions: ALL_PERMISSIONS.filter((name) => name !== "order:create") })).toEqual(
    [],
  );
});

test("viewing as someone shows nothing that the viewer could not see", () => {
  expect(allowed({ permissions, readOnly: true, viewer: member() })).toEqual([]);
  expect(allowed({ permissions, readOnly: true, viewer: member({ permissions }) })).toEqual(["view"]);
});
