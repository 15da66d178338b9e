import { test } from "node:test";
import { accessTable } from "./authz/testing";
import { productPolicy } from "./product-policy";

const callers = {
  "editor in a browser": { role: "editor", scopes: null },
  "editor's read token": { role: "editor", scopes: ["products:read"] },
  "editor's token for orders": { role: "editor", scopes: ["orders:read"] },
  "member's write token": { role: "member", scopes: ["products:read", "products:write"] },
} as const;

const records = {
  tent: { name: "Tent" },
} as const;

test("who may do what under productPolicy", () => {
  accessTable(productPolicy, { callers, records }).assertEquals(`
    tent
      editor in a browser: view, update
      editor's read token: view
      editor's token for orders: nothing
      member's write token: view
  `);
});
