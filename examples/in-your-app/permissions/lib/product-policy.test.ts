import { test } from "node:test";
import { accessTable } from "./authz/testing";
import { productPolicy } from "./product-policy";

const callers = {
  viewer: { permissions: ["product:view"] },
  editor: { permissions: ["product:view", "product:edit"] },
  admin: { permissions: ["product:view", "product:edit", "product:delete"] },
  visitor: null,
} as const;

const records = {
  tent: { name: "Tent" },
} as const;

test("who may do what under productPolicy", () => {
  accessTable(productPolicy, { callers, records }).assertEquals(`
    tent
      viewer: view
      editor: view, create, update
      admin: view, create, update, delete
      visitor: nothing
  `);
});
