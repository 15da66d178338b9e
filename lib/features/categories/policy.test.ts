import { expect, test } from "vitest";
import { expectTable, explainer, holding, isRuledBy, lacking, superuser } from "@/test/callers";
import { categoryPolicy } from "./policy";

test("whoever reads the catalogue reads its categories, and changing one needs product:edit:any", () => {
  const callers = {
    reader: holding("product:view"),
    editor: holding("product:view", "product:edit:any"),
    "all but product:view": lacking("product:view"),
    "all but product:edit:any": lacking("product:edit:any"),
  };
  const records = {
    empty: { products: [] },
    "with products": { products: [{}] },
  };
  const expected = `
    empty
      reader: view
      editor: view, create, update, delete
      all but product:view: create
      all but product:edit:any: view
    with products
      reader: view
      editor: view, create, update
      all but product:view: create
      all but product:edit:any: view
  `;
  expectTable(categoryPolicy, { callers, records }, expected);
});

test("deleting one that has products is a conflict, even for the superuser", () => {
  expect(explainer(categoryPolicy)(superuser, "delete", { products: [{}] })).toMatchObject({
    allowed: false,
    conflict: true,
    rule: "in use",
    reason: expect.stringContaining("still has products"),
  });
});

test("it is the policy of category, at categories", () => {
  expect(categoryPolicy.type).toBe("category");
  expect(isRuledBy(categoryPolicy, "create", "POST categories")).toBe(true);
});
