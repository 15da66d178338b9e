import { test } from "node:test";
import { accessTable } from "./authz/testing";
import { reportPolicy } from "./report-policy";

const callers = {
  manager: { id: "max", roles: ["manager"] },
  hr: { id: "hana", roles: ["hr"] },
  member: { id: "bob", roles: [] },
} as const;

const records = {
  sales: { name: "sales" },
  headcount: { name: "headcount" },
} as const;

test("who may do what under reportPolicy", () => {
  accessTable(reportPolicy, { callers, records }).assertEquals(`
    sales
      manager: view
      hr: nothing
      member: nothing
    headcount
      manager: nothing
      hr: view
      member: nothing
  `);
});
