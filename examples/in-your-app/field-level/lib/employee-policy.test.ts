import { test } from "node:test";
import { accessTable } from "./authz/testing";
import { employeePolicy } from "./employee-policy";

const callers = {
  alice: { id: "alice", role: "member" },
  fay: { id: "fay", role: "finance" },
  visitor: null,
} as const;

const records = {
  "alice's record": { id: "alice" },
  "fay's record": { id: "fay" },
} as const;

test("who may do what under employeePolicy", () => {
  accessTable(employeePolicy, { callers, records }).assertEquals(`
    alice's record
      alice: view, update (only phone)
      fay: view, update (only salary)
      visitor: nothing
    fay's record
      alice: view (except salary)
      fay: view, update (only phone)
      visitor: nothing
  `);
});
