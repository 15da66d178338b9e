import { test } from "node:test";
import { accessTable } from "./authz/testing";
import { payoutPolicy } from "./payout-policy";

const callers = {
  "alice, just signed in": { id: "alice", minutesSinceSignIn: 2 },
  "alice, an hour later": { id: "alice", minutesSinceSignIn: 60 },
  "alice, time unknown": { id: "alice", minutesSinceSignIn: null },
  bob: { id: "bob", minutesSinceSignIn: 2 },
} as const;

const records = {
  "alice's payout": { ownerId: "alice" },
} as const;

test("who may do what under payoutPolicy", () => {
  accessTable(payoutPolicy, { callers, records }).assertEquals(`
    alice's payout
      alice, just signed in: view, update
      alice, an hour later: view
      alice, time unknown: view
      bob: nothing
  `);
});
