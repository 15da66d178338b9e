import { test } from "node:test";
import { accessTable } from "./authz/testing";
import { ledgerPolicy } from "./ledger-policy";

const callers = {
  alice: { id: "alice" },
  bob: { id: "bob" },
  visitor: null,
} as const;

const records = {
  travel: { grants: [{ userId: "alice" }, { userId: "bob" }] },
  payroll: { grants: [{ userId: "alice" }] },
} as const;

test("who may do what under ledgerPolicy", () => {
  accessTable(ledgerPolicy, { callers, records }).assertEquals(`
    travel
      alice: view
      bob: view
      visitor: nothing
    payroll
      alice: view
      bob: nothing
      visitor: nothing
  `);
});
