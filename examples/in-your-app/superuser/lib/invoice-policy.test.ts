import { test } from "node:test";
import { accessTable } from "./authz/testing";
import { invoicePolicy } from "./invoice-policy";

const callers = {
  alice: { id: "alice", isSuperuser: false },
  bob: { id: "bob", isSuperuser: false },
  superuser: { id: "root", isSuperuser: true },
} as const;

const records = {
  "alice's draft": { ownerId: "alice", sent: false },
  "alice's sent invoice": { ownerId: "alice", sent: true },
} as const;

test("who may do what under invoicePolicy", () => {
  accessTable(invoicePolicy, { callers, records }).assertEquals(`
    alice's draft
      alice: view, delete
      bob: nothing
      superuser: view, delete
    alice's sent invoice
      alice: view
      bob: nothing
      superuser: view
  `);
});
