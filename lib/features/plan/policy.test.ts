import { expect, test } from "vitest";
import { toPlan } from "@/lib/access/plans";
import { seatPolicy } from "@/lib/writes/seats";
import { decider, lacking, member, stranger, superuser } from "@/test/callers";
import { auditExportPolicy } from "../audit/policy";
import { rolePolicy } from "../roles/policy";
import { planPolicy } from "./policy";

test("members read the plan, and only the superuser changes it", () => {
  const decide = decider(planPolicy, { id: "acme" });
  expect([member(), stranger].map((one) => decide(one, "view"))).toEqual(["+member", "-"]);
  expect([superuser, lacking()].map((one) => decide(one, "update"))).toEqual(["+platform", "-superuser only"]);
});

test.each([
  ["free", "-plan", "-plan"],
  ["team", "+role manager", "-plan"],
  ["unlimited", "+role manager", "+auditor"],
])("on the %s plan, making a role is %s and exporting the log is %s", (plan, making, exporting) => {
  const ask = (subject) => [
    decider(rolePolicy)({ ...subject, plan }, "create"),
    decider(auditExportPolicy)({ ...subject, plan }, "export"),
  ];
  expect(ask(superuser)).toEqual([making, exporting]);
  expect(ask(lacking("role:manage", "audit:view"))).toEqual(["-", "-"]);
});

test.each([
  ["free", 2, true],
  ["free", 3, false],
  ["team", 24, true],
  ["team", 25, false],
  ["unlimited", 1_000_000, true],
])("on the %s plan with %i seats taken, another is %s", (plan, usage, allowed) => {
  expect(seatPolicy.for({ ...superuser, plan }).can("take", { orgId: "acme", usage })).toBe(allowed);
});

test("a stored plan that is unknown counts as the smallest", () => {
  expect(["team", "gold", "constructor", null].map(toPlan)).toEqual(["team", "free", "free", "free"]);
});
