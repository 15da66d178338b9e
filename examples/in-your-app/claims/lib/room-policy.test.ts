import { test } from "node:test";
import { accessTable } from "./authz/testing";
import { roomPolicy } from "./room-policy";

const callers = {
  "key holder": { claims: [{ type: "key", value: "spring-launch" }] },
  "part of the key": { claims: [{ type: "key", value: "spring" }] },
  "another kind of claim": { claims: [{ type: "team", value: "spring-launch" }] },
} as const;

const records = {
  "launch room": { key: "spring-launch" },
  "room with no key": { key: null },
} as const;

test("who may do what under roomPolicy", () => {
  accessTable(roomPolicy, { callers, records }).assertEquals(`
    launch room
      key holder: view
      part of the key: nothing
      another kind of claim: nothing
    room with no key
      key holder: nothing
      part of the key: nothing
      another kind of claim: nothing
  `);
});
