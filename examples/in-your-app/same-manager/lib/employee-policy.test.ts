import { test } from "node:test";
import { accessTable } from "./authz/testing";
import { employeePolicy } from "./employee-policy";

const callers = {
  alice: { id: "alice", managerId: "max" },
  max: { id: "max", managerId: null },
  olga: { id: "olga", managerId: null },
} as const;

const records = {
  "bob, under max": { id: "bob", managerId: "max" },
  "max, under nobody": { id: "max", managerId: null },
} as const;

test("who may do what under employeePolicy", () => {
  accessTable(employeePolicy, { callers, records }).assertEquals(`
    bob, under max
      alice: view
      max: view
      olga: nothing
    max, under nobody
      alice: nothing
      max: view
      olga: nothing
  `);
});
