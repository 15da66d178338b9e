import { expect, test } from "vitest";
import { holding, lacking, member, stranger } from "@/test/callers";
import { orderPolicy } from "../orders/policy";
import { personPolicy } from "../people/policy";
import { postPolicy } from "../posts/policy";
import { inspector, maySeeExplanation } from "./policy";

const bob = member({ id: "bob", managerId: "max" });

test("inspecting needs access:inspect", () => {
  expect(inspector.explain(lacking("access:inspect")).rule).toBe("access inspector");
  expect(inspector.policy.for(holding("access:inspect")).canSome(inspector.action)).toBe(true);
  expect(inspector.policy.for(lacking("access:inspect")).canSome(inspector.action)).toBe(false);
});

test.each([
  ["age", orderPolicy, "create"],
  ["manager", personPolicy, "view"],
  ["manager, to find the record,", personPolicy, "update"],
])("a rule that reads someone's %s is told only to those who may see their record", (_, policy, action) => {
  expect(maySeeExplanation(holding("access:inspect"), policy, action, bob)).toBe(false);
  expect(maySeeExplanation(holding("person:view:any"), policy, action, bob)).toBe(true);
  expect(maySeeExplanation(member({ permissions: ["person:view:team"], managerId: "max" }), policy, action, bob)).toBe(
    true,
  );
  expect(maySeeExplanation(bob, policy, action, bob)).toBe(true);
  expect(maySeeExplanation(member(), policy, action, stranger)).toBe(true);
});

test("any other rule is told to anyone", () => {
  expect(maySeeExplanation(member(), postPolicy, "update", bob)).toBe(true);
  expect(maySeeExplanation(member(), orderPolicy, "approve", bob)).toBe(true);
});
