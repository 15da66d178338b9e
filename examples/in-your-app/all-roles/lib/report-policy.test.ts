import { test } from "node:test";
import { accessTable } from "./authz/testing";
import { reportPolicy } from "./report-policy";

const callers = {
  "hr and finance": { id: "pat", roles: ["hr", "finance"] },
  finance: { id: "fay", roles: ["finance"] },
  hr: { id: "hana", roles: ["hr"] },
} as const;

const records = {
  sales: { name: "sales" },
  payroll: { name: "payroll" },
} as const;

test("who may do what under reportPolicy", () => {
  accessTable(reportPolicy, { callers, records }).assertEquals(`
    sales
      hr and finance: view
      finance: view
      hr: nothing
    payroll
      hr and finance: view
      finance: nothing
      hr: nothing
  `);
});
