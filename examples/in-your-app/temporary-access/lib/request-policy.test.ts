import { test } from "node:test";
import { accessTable } from "./authz/testing";
import { requestPolicy } from "./request-policy";

const callers = {
  kim: { id: "kim", role: "member", isTemporaryAdmin: false },
  "temporary admin": { id: "tom", role: "member", isTemporaryAdmin: true },
  admin: { id: "carol", role: "admin", isTemporaryAdmin: false },
} as const;

const records = {
  "kim asks for a day": { userId: "kim", hours: 24, until: null },
  "the admin asks for a week": { userId: "carol", hours: 168, until: null },
  "kim's approved request": { userId: "kim", hours: 24, until: new Date("2030-06-02") },
} as const;

test("who may do what under requestPolicy", () => {
  accessTable(requestPolicy, { callers, records }).assertEquals(`
    kim asks for a day
      kim: view, create
      temporary admin: view
      admin: view, approve (only until)
    the admin asks for a week
      kim: nothing
      temporary admin: view
      admin: view
    kim's approved request
      kim: view
      temporary admin: view
      admin: view
  `);
});
