import { test } from "node:test";
import { accessTable } from "./authz/testing";
import { productPolicy } from "./product-policy";

const callers = {
  alice: { id: "alice", role: "member", category: null },
  "camping editor": { id: "elena", role: "editor", category: "camping" },
  manager: { id: "max", role: "manager", category: null },
} as const;

const records = {
  "alice's kite": { creatorId: "alice", category: "toys" },
  "bob's tent": { creatorId: "bob", category: "camping" },
} as const;

test("who may do what under productPolicy", () => {
  accessTable(productPolicy, { callers, records }).assertEquals(`
    alice's kite
      alice: view, update (except creatorId)
      camping editor: view
      manager: view, update (except creatorId)
    bob's tent
      alice: view
      camping editor: view, update (except creatorId)
      manager: view, update (except creatorId)
  `);
});
