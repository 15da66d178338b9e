import { expect, test } from "vitest";
import { decider, explainer, holding, isRuledBy, lacking, member, superuser } from "@/test/callers";
import { productPolicy } from "./policy";

const usual = { creatorId: "bob", categoryId: "tools", archived: false };
const decide = decider(productPolicy, usual);
const explain = explainer(productPolicy, usual);

test.each([
  ["view", "product:view", "+catalogue reader"],
  ["delete", "product:delete", "+catalogue admin"],
])("to %s needs %s", (action, permission, rule) => {
  expect(decide(holding(permission), action)).toBe(rule);
  expect(decide(lacking(permission), action, { creatorId: "ann" })).toBe("-");
});

test("adding a product needs product:create, and is done in one's own name", () => {
  expect(decide(holding("product:create"), "create", { creatorId: "ann" })).toBe("+contributor");
  expect(decide(lacking("product:create"), "create", { creatorId: "ann" })).toBe("-");
  expect(decide(lacking(), "create")).toBe("-");
});

test.each([
  ["update", false],
  ["restore", true],
])("to %s, be its creator, an editor of its category, or hold product:edit:any", (action, archived) => {
  const editor = member({ permissions: ["product:edit:category"], categoryIds: ["tools"] });
  expect(decide(holding("product:edit:own"), action, { archived, creatorId: "ann" })).toBe("+creator");
  expect(decide(editor, action, { archived })).toBe("+category editor");
  expect(decide(holding("product:edit:any"), action, { archived })).toBe("+catalogue editor");

  expect(decide(lacking("product:edit:any"), action, { archived })).toBe("-");
  expect(decide(editor, action, { archived, categoryId: "toys" })).toBe("-");
  expect(decide(editor, action, { archived, categoryId: null })).toBe("-");
  expect(decide(member({ categoryIds: ["tools"] }), action, { archived, creatorId: "ann" })).toBe("-");
});

test("an archived product can only be restored or deleted, even by the superuser", () => {
  expect(explain(superuser, "update", { archived: true })).toMatchObject({
    allowed: false,
    rule: "archived",
    reason: expect.stringContaining("restored or deleted"),
  });
  expect(decide(holding("product:delete"), "delete", { archived: true })).toBe("+catalogue admin");
});

test("restoring a product that is not archived is a conflict", () => {
  expect(explain(superuser, "restore")).toMatchObject({
    allowed: false,
    conflict: true,
    rule: "not archived",
    reason: expect.stringContaining("not archived"),
  });
});

test("it is the policy of product, and restoring is an edit to a route rule", () => {
  expect(productPolicy.type).toBe("product");
  expect(isRuledBy(productPolicy, "delete", "DELETE products/[id]")).toBe(true);
  expect(isRuledBy(productPolicy, "restore", "PATCH products/[id]")).toBe(true);
});
