import { test } from "node:test";
import { accessTable } from "./authz/testing";
import { projectPolicy } from "./project-policy";

const callers = {
  "lena, in engineering": { id: "lena" },
  "ben, in web": { id: "ben" },
  olga: { id: "olga" },
} as const;

const web = { members: [{ userId: "ben" }], children: [] };
const engineering = { members: [{ userId: "lena" }], children: [web] };

const records = {
  "engineering views it": { roles: [{ role: "viewer", team: engineering }] },
  "web edits it": { roles: [{ role: "editor", team: web }] },
} as const;

test("who may do what under projectPolicy", () => {
  accessTable(projectPolicy, { callers, records }).assertEquals(`
    engineering views it
      lena, in engineering: view
      ben, in web: view
      olga: nothing
    web edits it
      lena, in engineering: nothing
      ben, in web: view, update
      olga: nothing
  `);
});
