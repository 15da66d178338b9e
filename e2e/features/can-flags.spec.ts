import { STAFF } from "@/lib/demo/staff";
import { snapshot } from "@/test/database";
import { expect, test, userId } from "../support";
import { everyRecord } from "../support/records";
import { sweepTags } from "../support/sweeps";

const BODIES = {
  posts: { title: "Changed" },
  products: { name: "Changed" },
  categories: { name: "Changed" },
  orders: { quantity: 7 },
  accounts: { name: "Changed" },
  rooms: { name: "Changed" },
  teams: { name: "Changed" },
  folders: { name: "Changed" },
  documents: { title: "Changed" },
  roles: { name: "Changed" },
  members: { active: true },
  "route-rules": { roles: ["owner"] },
};

const WRITES = {
  update: (api, path, item) => api.patch(`${path}/${item.id}`, BODIES[path] ?? { [item.writable[0] ?? "phone"]: null }),
  delete: (api, path, item) => api.delete(`${path}/${item.id}`),
  restore: async (api, path, item) =>
    item.archived ? api.patch(`${path}/${item.id}`, { archived: false }) : { status: 409 },
  approve: (api, path, item) => api.post(`${path}/${item.id}/approve`),
  reject: (api, path, item) => api.post(`${path}/${item.id}/reject`),
  move: (api, path, item) => api.patch(`${path}/${item.id}`, { [path === "folders" ? "parentId" : "folderId"]: null }),
  lock: (api, path, item) => api.patch(`${path}/${item.id}`, { locked: !item.locked }),
  share: (api, path, item) => api.post(`${path}/${item.id}/shares`, { userId: userId.suspended, level: "viewer" }),
  "view-as": (api, path, item) => api.post(`${path}/${item.id}/view-as`),
};

async function expectTrueFlags(as, persona) {
  test.slow();
  const api = await as(persona);
  const paths = Object.keys(await everyRecord(await as("root"))).filter((path) => !path.includes("/"));
  const restore = await snapshot("flags");
  for (const path of paths) {
    for (const item of (await api.status(path)) === 200 ? await api.all(path) : []) {
      for (const [action, flag] of Object.entries(item.can)) {
        const { status, text } = await WRITES[action](api, path, item);
        expect.soft(status < 300, `${action} ${path}/${item.id}: ${text}`).toBe(flag);
        if (status < 300) await restore();
      }
    }
  }
}

for (const persona of Object.keys(STAFF.acme)
  .concat("root")
  .filter((name) => name !== "suspended")) {
  const tags = sweepTags(persona, ["admin", "editor", "member"]);
  test(`each can flag of ${persona}'s says what the write really does ${tags} @any-database`, ({ as }) =>
    expectTrueFlags(as, persona));
}

test("and so does each of a temporary admin's @slow @any-database", async ({ as, office }) => {
  await office.lend("editor", "admin");
  await expectTrueFlags(as, "editor");
});
