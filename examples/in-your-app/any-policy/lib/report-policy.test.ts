import { test } from "node:test";
import { accessTable } from "./authz/testing";
import { reportPolicy } from "./report-policy";

const callers = {
  admin: { role: "admin", department: null },
  "member in IT": { role: "member", department: "IT" },
  "member in sales": { role: "member", department: "Sales" },
} as const;

const records = {
  contracts: { name: "contracts" },
  sales: { name: "sales" },
} as const;

test("who may do what under reportPolicy", () => {
  accessTable(reportPolicy, { callers, records }).assertEquals(`
    contracts
      admin: view
      member in IT: view
      member in sales: nothing
    sales
      admin: view
      member in IT: nothing
      member in sales: nothing
  `);
});
