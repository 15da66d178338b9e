import { test } from "node:test";
import { accessTable } from "./authz/testing";
import { projectPolicy } from "./project-policy";

const callers = {
  "carla, at acme": { orgId: "acme", role: "owner" },
  "carla, at globex": { orgId: "globex", role: "member" },
  visitor: null,
} as const;

const records = {
  "acme's project": { orgId: "acme" },
  "globex's project": { orgId: "globex" },
} as const;

test("who may do what under projectPolicy", () => {
  accessTable(projectPolicy, { callers, records }).assertEquals(`
    acme's project
      carla, at acme: view, create, update, delete
      carla, at globex: nothing
      visitor: nothing
    globex's project
      carla, at acme: nothing
      carla, at globex: view
      visitor: nothing
  `);
});
