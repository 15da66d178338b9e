import { describe, expect, test } from "vitest";
import { member } from "@/test/callers";
import { ALL_PERMISSIONS } from "./permissions";
import { routeLimits, scopeOf, splitRoute } from "./route-limits";

const DELETE = "DELETE products/[id]";
const refusing = (route, who) =>
  routeLimits(route, "use", !route.startsWith("GET")).filter(({ when }) => when.test(member(who)));
const refusals = (route, who) => refusing(route, who).map(({ name }) => name);

test("a route splits into its method, path and collection", () => {
  expect(splitRoute(DELETE)).toEqual({ method: "DELETE", path: "products/[id]", collection: "products" });
});

test("every limit is a deny, so none can widen access", () => {
  expect(routeLimits(DELETE, "use", true).map(({ effect }) => effect)).toEqual(["deny", "deny", "deny"]);
});

describe("a route rule", () => {
  const routeRules = { [DELETE]: ["hr", "finance"] };

  test("admits any one of its roles and refuses the rest, owners too", () => {
    expect(refusals(DELETE, { routeRules, roles: ["finance"] })).toEqual([]);
    expect(refusals(DELETE, { routeRules, roles: ["admin", "owner"] })).toEqual(["route rule"]);
  });

  test("with no roles admits nobody", () => {
    expect(refusals(DELETE, { routeRules: { [DELETE]: [] }, roles: ["hr"] })).toEqual(["route rule"]);
  });

  test("leaves other methods and paths alone", () => {
    expect(refusals("PATCH products/[id]", { routeRules })).toEqual([]);
    expect(refusals("DELETE posts/[id]", { routeRules })).toEqual([]);
  });

  test.each(["admin", "roles", "members/[id]", "route-rules/[id]", "settings", "audit"])(
    "keeps an admin out of %s, but never an owner",
    (path) => {
      const route = `GET ${path}`;
      expect(refusals(route, { routeRules: { [route]: ["hr"] }, roles: ["admin"] })).toEqual(["route rule"]);
      expect(refusals(route, { routeRules: { [route]: ["hr"] }, roles: ["owner"] })).toEqual([]);
    },
  );

  test("does not stop the superuser", () => {
    expect(refusals(DELETE, { routeRules, superuser: true, permissions: ALL_PERMISSIONS })).toEqual([]);
  });

  test("names the route and its roles", () => {
    const [rule] = refusing(DELETE, { routeRules });
    expect(rule.when.label).toContain(DELETE);
    expect(rule.reason(member({ routeRules }))).toBe(`A route rule limits ${DELETE} to these roles: hr, finance.`);
  });
});

describe("a token", () => {
  test.each([
    ["GET products/[id]", ["products:read"], []],
    ["GET products/[id]", ["products:write"], ["token scope"]],
    [DELETE, ["products:write"], []],
    [DELETE, ["products:read", "orders:write"], ["token scope"]],
    [DELETE, [], ["token scope"]],
    ["GET me", [], []],
    ["PATCH me", ["products:read"], ["token scope"]],
  ])("using %s with scopes %j meets the refusals %j", (route, scopes, expected) => {
    expect(refusals(route, { scopes })).toEqual(expected);
  });

  test("is told which scope it lacks", () => {
    const [rule] = refusing(DELETE, { scopes: [] });
    expect(rule.when.label).toContain("products:write");
    expect(rule.reason).toContain("products:write");
  });

  test("needs the scope of a nested route's collection", () => {
    expect(scopeOf("POST orders/[id]/approve", true)).toBe("orders:write");
  });
});

test("viewing as someone else refuses writes, says why, and allows reads", () => {
  expect(refusing(DELETE, { readOnly: true })).toMatchObject([
    {
      name: "read-only view",
      when: { label: expect.stringMatching(/viewing as/) },
      reason: expect.stringMatching(/view as/),
    },
  ]);
  expect(refusals("GET products", { readOnly: true })).toEqual([]);
});
