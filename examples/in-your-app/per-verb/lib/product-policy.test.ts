import { test } from "node:test";
import { accessTable } from "./authz/testing";
import { productPolicy } from "./product-policy";

const callers = {
  visitor: null,
  member: { role: "member" },
  editor: { role: "editor" },
  admin: { role: "admin" },
} as const;

const records = {
  tent: { name: "Tent" },
} as const;

test("who may do what under productPolicy", () => {
  accessTable(productPolicy, { callers, records }).assertEquals(`
    tent
      visitor: view
      member: view
      editor: view, update
      admin: view, update, delete
  `);
});
