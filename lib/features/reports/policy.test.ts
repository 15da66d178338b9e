import { expect, test } from "vitest";
import { decider, member } from "@/test/callers";
import { reportPolicy } from "./policy";

const open = (name, holds) => decider(reportPolicy)(member(holds), "view", { name });
const inIt = { claims: [{ type: "department", value: "IT" }] };

test.each(["manager", "finance", "admin", "owner"])("%s opens a report that has no rule of its own", (role) => {
  expect(open("sales", { roles: [role] })).toBe("+reports section");
});

test("no other role, claim or permission opens it", () => {
  expect(open("sales", { ...inIt, roles: ["hr", "editor"], permissions: ["report:contracts"] })).toBe("-");
});

test("payroll needs hr and finance together", () => {
  expect(open("payroll", { roles: ["hr", "finance"] })).toBe("+payroll");
  expect(open("payroll", { roles: ["hr", "manager"] })).toBe("-");
  expect(open("payroll", { roles: ["finance", "owner"] })).toBe("-");
});

test("headcount is for hr, in place of the section's roles", () => {
  expect(open("headcount", { roles: ["hr"] })).toBe("+headcount");
  expect(open("headcount", { roles: ["manager", "finance", "admin"] })).toBe("-");
});

test("contracts needs report:contracts or the claim department=IT, in place of the section's roles", () => {
  expect(open("contracts", { permissions: ["report:contracts"] })).toBe("+contracts");
  expect(open("contracts", inIt)).toBe("+contracts");
  expect(open("contracts", { claims: [{ type: "department", value: "ITEMS" }] })).toBe("-");
  expect(open("contracts", { roles: ["manager", "finance", "hr"] })).toBe("-");
});

test("it is the policy of report", () => {
  expect(reportPolicy.type).toBe("report");
});
