import { test } from "node:test";
import { accessTable } from "./authz/testing";
import { postPolicy } from "./post-policy";

const callers = {
  alice: { id: "alice" },
  bob: { id: "bob" },
  visitor: null,
} as const;

const records = {
  "alice's post": { authorId: "alice", published: true },
  "alice's draft": { authorId: "alice", published: false },
} as const;

test("who may do what under postPolicy", () => {
  accessTable(postPolicy, { callers, records }).assertEquals(`
    alice's post
      alice: view, create, update, delete
      bob: view
      visitor: view
    alice's draft
      alice: view, create, update, delete
      bob: nothing
      visitor: nothing
  `);
});
