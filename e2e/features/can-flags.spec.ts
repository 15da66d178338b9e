import { STAFF } from "@/lib/demo/staff";
import { snapshot, watchChanges } from "@/test/database";
import { statusOfList } from "../access-matrix/table";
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

/** `listsLike` is the persona whose lists this one may read, in the access matrix. */
async function expectTrueFlags(as, persona, listsLike = persona) {
  test.slow();
  const api = await as(persona);
  const paths = Object.keys(await everyRecord(await as("root"))).filter((path) => !path.includes("/"));
  const restore = await snapshot("flags");
  const flags = new Set();
  for (const path of paths) {
    const listed = statusOfList(path, listsLike);
    expect(await api.status(path), path).toBe(listed);
    for (const item of listed === 200 ? await api.all(path) : []) {
      for (const [action, flag] of Object.entries(item.can)) {
        const changes = await watchChanges();
        const { status, text } = await WRITES[action](api, path, item);
        const what = `${action} ${path}/${item.id}: ${text}`;
        // The record is in their list, so only a rule or its own state may refuse the write.
        expect.soft(flag ? [200, 201, 204] : [403, 409], what).toContain(status);
        if (status < 300) await restore();
        else expect.soft(await changes(), what).toEqual([]);
        flags.add(flag);
      }
    }
  }
  expect([...flags].sort(), "the flags that were tried").toEqual([false, true]);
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
  await expectTrueFlags(as, "editor", "admin");
});
