import { test } from "node:test";
import { accessTable } from "./authz/testing";
import { documentPolicy } from "./document-policy";

const callers = {
  alice: { id: "alice" },
  "alice's link to the plan": { link: { documentId: "plan", makerId: "alice" } },
  "a former owner's link": { link: { documentId: "plan", makerId: "bob" } },
  visitor: null,
} as const;

const records = {
  plan: { id: "plan", ownerId: "alice" },
  budget: { id: "budget", ownerId: "alice" },
} as const;

test("who may do what under documentPolicy", () => {
  accessTable(documentPolicy, { callers, records }).assertEquals(`
    plan
      alice: view, share
      alice's link to the plan: view
      a former owner's link: nothing
      visitor: nothing
    budget
      alice: view, share
      alice's link to the plan: nothing
      a former owner's link: nothing
      visitor: nothing
  `);
});
