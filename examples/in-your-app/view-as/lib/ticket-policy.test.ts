import { test } from "node:test";
import { accessTable } from "./authz/testing";
import { ticketPolicy } from "./ticket-policy";

const support = { id: "sue", role: "support" };

const callers = {
  alice: { id: "alice", role: "member" },
  support,
  "support as alice": { id: "alice", role: "member", viewer: support },
} as const;

const records = {
  "alice's ticket": { ownerId: "alice", confidential: false },
  "alice's confidential ticket": { ownerId: "alice", confidential: true },
  "bob's ticket": { ownerId: "bob", confidential: false },
} as const;

test("who may do what under ticketPolicy", () => {
  accessTable(ticketPolicy, { callers, records }).assertEquals(`
    alice's ticket
      alice: view, update
      support: view, update
      support as alice: view
    alice's confidential ticket
      alice: view, update
      support: nothing
      support as alice: nothing
    bob's ticket
      alice: nothing
      support: view, update
      support as alice: nothing
  `);
});
