import { test } from "node:test";
import { accessTable } from "./authz/testing";
import { orderPolicy } from "./order-policy";

const callers = {
  bob: { id: "bob", role: "member" },
  max: { id: "max", role: "manager" },
  mia: { id: "mia", role: "manager" },
} as const;

const records = {
  "bob's order": { buyerId: "bob", approved: false },
  "max's order": { buyerId: "max", approved: false },
  "bob's approved order": { buyerId: "bob", approved: true },
} as const;

test("who may do what under orderPolicy", () => {
  accessTable(orderPolicy, { callers, records }).assertEquals(`
    bob's order
      bob: view
      max: view, approve (only approved)
      mia: view, approve (only approved)
    max's order
      bob: nothing
      max: view
      mia: view, approve (only approved)
    bob's approved order
      bob: view
      max: view
      mia: view
  `);
});
