import { expect, test } from "vitest";
import { decider, explainer, holding, isRuledBy, lacking, superuser } from "@/test/callers";
import { categoryPolicy } from "./policy";

const decide = decider(categoryPolicy, { products: [] });

test("whoever reads the catalogue reads its categories", () => {
  expect(decide(holding("product:view"), "view")).toBe("+catalogue reader");
  expect(decide(lacking("product:view"), "view")).toBe("-");
});

test.each(["create", "update", "delete"])("to %s needs product:edit:any", (action) => {
  expect(decide(holding("product:edit:any"), action)).toBe("+catalogue editor");
  expect(decide(lacking("product:edit:any"), action)).toBe("-");
});

test("one with products can be renamed, and not deleted", () => {
  expect(decide(superuser, "update", { products: [{}] })).toBe("+catalogue editor");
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
