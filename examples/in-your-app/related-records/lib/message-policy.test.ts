import { test } from "node:test";
import { accessTable } from "./authz/testing";
import { messagePolicy } from "./message-policy";

const callers = {
  alice: { id: "alice" },
  bob: { id: "bob" },
} as const;

const records = {
  "in alice's room": { room: { sealed: false, participants: [{ userId: "alice" }] } },
  "in a sealed room": { room: { sealed: true, participants: [{ userId: "alice" }] } },
} as const;

test("who may do what under messagePolicy", () => {
  accessTable(messagePolicy, { callers, records }).assertEquals(`
    in alice's room
      alice: view
      bob: nothing
    in a sealed room
      alice: nothing
      bob: nothing
  `);
});
