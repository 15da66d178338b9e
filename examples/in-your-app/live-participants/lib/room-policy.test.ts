import { test } from "node:test";
import { accessTable } from "./authz/testing";
import { roomPolicy } from "./room-policy";

const callers = {
  alice: { id: "alice" },
  bob: { id: "bob" },
} as const;

const records = {
  "room of both": { participants: [{ userId: "alice" }, { userId: "bob" }] },
  "room that bob has left": { participants: [{ userId: "alice" }] },
} as const;

test("who may do what under roomPolicy", () => {
  accessTable(roomPolicy, { callers, records }).assertEquals(`
    room of both
      alice: view
      bob: view
    room that bob has left
      alice: view
      bob: nothing
  `);
});
