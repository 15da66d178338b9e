import { test } from "node:test";
import { accessTable } from "./authz/testing";
import { orderPolicy } from "./order-policy";

const callers = {
  alice: { id: "alice", role: "member" },
  bob: { id: "bob", role: "member" },
  manager: { id: "max", role: "manager" },
  visitor: null,
} as const;

const records = {
  "alice's order": { buyerId: "alice" },
} as const;

test("who may do what under orderPolicy", () => {
  accessTable(orderPolicy, { callers, records }).assertEquals(`
    alice's order
      alice: view
      bob: nothing
      manager: view
      visitor: nothing
  `);
});
