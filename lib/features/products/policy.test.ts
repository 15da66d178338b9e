import { expect, test } from "vitest";
import { expectTable, explainer, holding, isRuledBy, lacking, member, superuser } from "@/test/callers";
import { productPolicy } from "./policy";

const usual = { creatorId: "bob", categoryId: "tools", archived: false };
const explain = explainer(productPolicy, usual);
const reader = (...more) => member({ permissions: ["product:view", ...more], categoryIds: ["tools"] });

test("a product is edited by its creator, an editor of its category, or with product:edit:any", () => {
  const callers = {
    "all but product:view": lacking("product:view"),
    reader: reader(),
    "create and edit own": reader("product:create", "product:edit:own"),
    "editor of tools": reader("product:edit:category"),
    "edit any": reader("product:edit:any"),
    "all but edit any": lacking("product:edit:any"),
    "all but create and delete": lacking("product:create", "product:delete"),
  };
  const records = {
    "own toy": { ...usual, creatorId: "ann", categoryId: "toys" },
    "another's tool": usual,
    "another's, with no category": { ...usual, categoryId: null },
    "own archived tool": { ...usual, creatorId: "ann", archived: true },
  };
  const expected = `
    own toy
      all but product:view: create
      reader: view
      create and edit own: view, create, update
      editor of tools: view
      edit any: view, update
      all but edit any: view, create, update, delete
      all but create and delete: view, update
    another's tool
      all but product:view: nothing
      reader: view
      create and edit own: view
      editor of tools: view, update
      edit any: view, update
      all but edit any: view, delete
      all but create and delete: view, update
    another's, with no category
      all but product:view: nothing
      reader: view
      create and edit own: view
      editor of tools: view
      edit any: view, update
      all but edit any: view, delete
      all but create and delete: view, update
    own archived tool
      all but product:view: create
      reader: view
      create and edit own: view, create, restore
      editor of tools: view, restore
      edit any: view, restore
      all but edit any: view, create, restore, delete
      all but create and delete: view, restore
  `;
  expectTable(
    productPolicy,
    { callers, records, actions: ["view", "create", "update", "restore", "delete"] },
    expected,
  );
});

test("an archived product can only be restored or deleted, even by the superuser", () => {
  expect(explain(superuser, "update", { archived: true })).toMatchObject({
    allowed: false,
    rule: "archived",
    reason: expect.stringContaining("restored or deleted"),
  });
  expect(explain(holding("product:delete"), "delete", { archived: true }).rule).toBe("catalogue admin");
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
