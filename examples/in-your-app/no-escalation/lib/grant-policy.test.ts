import { test } from "node:test";
import { accessTable } from "./authz/testing";
import { grantPolicy } from "./grant-policy";

const callers = {
  max: { id: "max", permissions: ["member:manage", "post:edit"] },
  elena: { id: "elena", permissions: ["post:edit"] },
} as const;

const records = {
  "post:edit for bob": { userId: "bob", permission: "post:edit" },
  "pay:edit for bob": { userId: "bob", permission: "pay:edit" },
  "post:edit for max": { userId: "max", permission: "post:edit" },
} as const;

test("who may do what under grantPolicy", () => {
  accessTable(grantPolicy, { callers, records }).assertEquals(`
    post:edit for bob
      max: view, create, delete
      elena: nothing
    pay:edit for bob
      max: view
      elena: nothing
    post:edit for max
      max: view
      elena: nothing
  `);
});
