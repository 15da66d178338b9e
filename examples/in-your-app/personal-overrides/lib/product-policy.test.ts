import { test } from "node:test";
import { accessTable } from "./authz/testing";
import { productPolicy } from "./product-policy";

const grant = { permission: "product:edit", granted: true };
const denial = { permission: "product:edit", granted: false };

const callers = {
  editor: { role: "editor", overrides: [] },
  "editor with a deny": { role: "editor", overrides: [denial] },
  member: { role: "member", overrides: [] },
  "member with a grant": { role: "member", overrides: [grant] },
  "member with both": { role: "member", overrides: [denial, grant] },
} as const;

const records = {
  tent: { name: "Tent" },
} as const;

test("who may do what under productPolicy", () => {
  accessTable(productPolicy, { callers, records }).assertEquals(`
    tent
      editor: view, update
      editor with a deny: view
      member: view
      member with a grant: view, update
      member with both: view
  `);
});
