import { all, allow, any, authz, claim, has, isAdmin, not, policy, role, routeLimitsFor } from "@/lib/access";

export const inReportsSection = any(role("manager"), role("finance"), isAdmin);

const readsContracts = any(has("report:contracts"), claim("department", "IT"));

export const reportPolicy = authz.model<{ orgId: string; name: string }>("report", routeLimitsFor("reports")).policy({
  actions: ["view"],
  columns: { name: "required" },
  rules: (row) => [
    // A report with no rule of its own takes the section's, so a new one is never left open.
    allow("view", "reports section", all(not(row.name.in(["payroll", "headcount", "contracts"])), inReportsSection)),
    allow("view", "payroll", all(row.name.is("payroll"), inReportsSection, role("hr"), role("finance"))),
    allow("view", "headcount", all(row.name.is("headcount"), role("hr"))),
    allow("view", "contracts", all(row.name.is("contracts"), readsContracts)),
  ],
});

/** The contracts report counts every member, even those whose record its reader may not open. */
export const contractPolicy = policy("Membership", { type: "contract", actions: ["view"] }, () => [
  allow("view", "contracts", readsContracts).on("contractEnd"),
]);
