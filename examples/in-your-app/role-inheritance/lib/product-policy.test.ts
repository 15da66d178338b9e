import { test } from "node:test";
import { accessTable } from "./authz/testing";
import { productPolicy } from "./product-policy";

const callers = {
  admin: { role: "admin" },
  editor: { role: "editor" },
  member: { role: "member" },
  guest: { role: "guest" },
} as const;

const records = {
  tent: { name: "Tent" },
} as const;

test("who may do what under productPolicy", () => {
  accessTable(productPolicy, { callers, records }).assertEquals(`
    tent
      admin: view, create, update, delete
      editor: view, create, update
      member: view
      guest: nothing
  `);
});
