import { test } from "node:test";
import { accessTable } from "./authz/testing";
import { folderPolicy } from "./folder-policy";

const callers = {
  alice: { id: "alice" },
  bob: { id: "bob" },
} as const;

const finance = { parent: null, locked: false, shares: [{ userId: "alice" }] };
const archive = { parent: finance, locked: true, shares: [{ userId: "bob" }] };

const records = {
  Finance: finance,
  "Finance/Budget": { parent: finance, locked: false, shares: [] },
  "Finance/Archive/2029": { parent: archive, locked: false, shares: [] },
} as const;

test("who may do what under folderPolicy", () => {
  accessTable(folderPolicy, { callers, records }).assertEquals(`
    Finance
      alice: view, update (only name)
      bob: nothing
    Finance/Budget
      alice: view, update (only name)
      bob: nothing
    Finance/Archive/2029
      alice: view
      bob: view
  `);
});
