import { test } from "node:test";
import { accessTable } from "./authz/testing";
import { taskPolicy } from "./task-policy";

const callers = {
  alice: { id: "alice" },
  bob: { id: "bob" },
  visitor: null,
} as const;

const records = {
  "alice's task": { assigneeId: "alice", isPrivate: false },
  "alice's private task": { assigneeId: "alice", isPrivate: true },
} as const;

test("who may do what under taskPolicy", () => {
  accessTable(taskPolicy, { callers, records }).assertEquals(`
    alice's task
      alice: view, update
      bob: view
      visitor: nothing
    alice's private task
      alice: view, update
      bob: nothing
      visitor: nothing
  `);
});
