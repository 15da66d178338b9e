import { test } from "node:test";
import { accessTable } from "./authz/testing";
import { projectPolicy } from "./project-policy";

const callers = {
  "on the free plan": { orgId: "acme", plan: "free" },
  "on the team plan": { orgId: "acme", plan: "team" },
} as const;

const records = {
  project: { orgId: "acme" },
} as const;

test("who may do what under projectPolicy", () => {
  accessTable(projectPolicy, { callers, records }).assertEquals(`
    project
      on the free plan: view, create
      on the team plan: view, create, export
  `);
});
