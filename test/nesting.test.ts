import { beforeEach, describe, expect, test } from "vitest";
import { rebuildPaths } from "@/lib/authz-prisma";
import { schema } from "@/lib/db/generated/authz/schema";
import { prisma } from "@/lib/db/prisma";
import { documentId, folderId } from "@/lib/demo/documents";
import { orgId, userId } from "@/lib/demo/personas";
import { documentRecords } from "@/lib/features/documents";
import { api, callerOf, withDemo } from "./calls";
import { reseed, watchChanges } from "./database";

withDemo();
beforeEach(reseed);

async function refusal(request) {
  const changes = await watchChanges();
  const error = await request().then(
    () => expect.unreachable("The request was not refused."),
    (thrown) => thrown,
  );
  expect(await changes(), "the tables that changed").toEqual([]);
  return { status: error.status, rule: error.details?.rule, message: error.message };
}

let made = 0;
const idOfRole = async (key) => (await prisma().role.findFirst({ where: { orgId: orgId.acme, key } })).id;

/** For each hierarchy: how to make a node below another, and how to put one below another. */
const HIERARCHIES = {
  folder: {
    add: async (parentId) => (await api("owner", "POST folders", "", { name: "Level", parentId })).id,
    put: (id, parentId) => api("owner", "PATCH folders/[id]", id, { parentId }),
  },
  team: {
    add: async (parentId) => (await api("owner", "POST teams", "", { name: "Level", parentId })).id,
    put: (id, parentId) => api("owner", "PATCH teams/[id]", id, { parentId }),
  },
  role: {
    add: async (key) =>
      (await api("owner", "POST roles", "", { key: `r${++made}`, name: "Level", includes: key ? [key] : [] })).key,
    put: async (key, other) => api("owner", "PATCH roles/[id]", await idOfRole(key), { includes: [other] }),
  },
  person: {
    async add(managerId) {
      const { id } = await prisma().user.create({ data: { name: "Level", search: "", emailSearch: "", demo: true } });
      await prisma().membership.create({ data: { orgId: orgId.acme, userId: id } });
      await HIERARCHIES.person.put(id, managerId);
      return id;
    },
    put: (id, managerId) => api("owner", "PATCH people/[id]", id, { managerId }),
  },
};

async function chain(type, length) {
  const ids = [];
  while (ids.length < length) ids.push(await HIERARCHIES[type].add(ids.at(-1) ?? null));
  return ids;
}

/** What the first level holds must reach the 64th. */
const REACHES = {
  async folder(ids) {
    const { id } = await api("owner", "POST documents", "", { title: "Deep", folderId: ids[63] });
    const edit = () => api("junior", "PATCH documents/[id]", id, { body: "Changed" });
    expect(await refusal(edit)).toMatchObject({ status: 404 });
    await api("owner", "POST folders/[id]/shares", ids[0], { userId: userId.junior, level: "editor" });
    expect(await edit()).toMatchObject({ body: "Changed" });
    expect((await api("junior", "GET documents", "", { limit: 1 })).items).toMatchObject([{ id }]);
    await api("owner", "PATCH folders/[id]", ids[0], { locked: true });
    expect(await refusal(edit)).toMatchObject({ status: 409, rule: "locked" });
    await api("owner", "PATCH folders/[id]", ids[0], { locked: false });
  },
  async team(ids) {
    const { id } = await api("owner", "POST documents", "", { title: "For the top team" });
    await api("owner", "POST documents/[id]/shares", id, { teamId: ids[0], level: "viewer" });
    await api("owner", "PATCH teams/[id]", ids[0], { roles: ["hr"] });
    await api("owner", "PATCH teams/[id]", ids[63], { memberIds: [userId.viewer] });
    expect([...(await callerOf("viewer")).roles].sort()).toEqual(["hr", "viewer"]);
    expect(await api("viewer", "GET documents/[id]", id)).toMatchObject({ id });
  },
  async role(keys) {
    await api("owner", "PATCH roles/[id]", await idOfRole(keys[0]), { permissions: ["audit:view"] });
    await api("owner", "PATCH members/[id]", userId.viewer, { roles: [keys[63]] });
    expect([...(await callerOf("viewer")).permissions]).toEqual(["audit:view"]);
  },
  async person(ids) {
    await api("owner", "PATCH members/[id]", ids[0], { grants: ["person:view:chain"] });
    expect((await api(ids[0], "GET people", "", { limit: 100 })).items.map(({ id }) => id).sort()).toEqual(
      ids.toSorted(),
    );
  },
};

describe.each(Object.keys(HIERARCHIES))("a %s", (type) => {
  const { add, put } = HIERARCHIES[type];
  const TOO_DEEP = {
    status: 409,
    rule: "depth limit",
    message: `This would nest a ${type} more than 64 levels deep, which is the limit.`,
  };

  test("nests to 64 levels, and no write makes a 65th", async () => {
    const ids = await chain(type, 64);
    await REACHES[type](ids);
    const [top, below] = await chain(type, 2);
    if (type !== "person") expect(await refusal(() => add(ids[63]))).toEqual(TOO_DEEP);
    expect(await refusal(() => put(below, ids[63]))).toEqual(TOO_DEEP);
    expect(await refusal(() => put(top, ids[62]))).toEqual(TOO_DEEP);
    expect(await refusal(() => put(ids[0], top))).toEqual(TOO_DEEP);
    await put(top, ids[61]);
  });

  test("is not put below itself", async () => {
    const ids = await chain(type, 3);
    // To be one's own manager is refused earlier, as invalid input.
    for (const below of type === "person" ? ids.slice(1) : ids) {
      expect(await refusal(() => put(ids[0], below))).toEqual({
        status: 409,
        rule: "no cycles",
        message: `This would make a cycle: a ${type} cannot be below itself.`,
      });
    }
  });
});

test("someone in as many teams as there can be still lists, edits and is viewed as", async () => {
  const teams = Array.from({ length: 494 }, (_, at) => ({
    id: `team-${at}`,
    orgId: orgId.acme,
    name: "Many",
    search: "",
  }));
  await prisma().team.createMany({ data: teams });
  const places = [userId.member, userId.hr].flatMap((id) =>
    teams.map((team) => ({ orgId: orgId.acme, userId: id, teamId: team.id })),
  );
  await prisma().teamMember.createMany({ data: places });
  await rebuildPaths(prisma(), schema, "Team");
  expect(await refusal(() => api("owner", "POST teams", "", { name: "One more" }))).toMatchObject({ status: 409 });

  await api("lead", "POST folders/[id]/shares", folderId.plans, { teamId: "team-493", level: "manager" });
  const change = { title: "Moved", folderId: folderId.roadmap };
  expect(await api("member", "PATCH documents/[id]", documentId.hiring, change)).toMatchObject(change);
  const viewed = { ...(await callerOf("member")), viewer: await callerOf("hr") };
  const { items } = await documentRecords.list(viewed, { limit: 25, q: "moved" });
  expect(items).toMatchObject([{ id: documentId.hiring }]);
});
