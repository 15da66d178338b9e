import { test } from "node:test";
import { accessTable } from "./authz/testing";
import { reportPolicy } from "./report-policy";

const callers = {
  manager: { id: "max", roles: ["manager"] },
  finance: { id: "fay", roles: ["finance"] },
  hr: { id: "hana", roles: ["hr"] },
  visitor: null,
} as const;

const records = {
  sales: { name: "sales" },
} as const;

test("who may do what under reportPolicy", () => {
  accessTable(reportPolicy, { callers, records }).assertEquals(`
    sales
      manager: view
      finance: view
      hr: nothing
      visitor: nothing
  `);
});
