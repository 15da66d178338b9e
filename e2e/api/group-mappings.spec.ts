import { expect, orgId, prisma, refused, replay, succeeds, userId } from "../support";
import { test } from "../support/directory";
import { bearer } from "../support/tokens";

// Group mappings grant access too, and you can't grant access that you don't have yourself.

const map = (api, group, role) => api.post("group-mappings", { group, role });
const pathOf = async (api, group) => `group-mappings/${(await api.all(`group-mappings?q=${group}`))[0].id}`;
const idOf = async ({ api }) => (await succeeds(api.get("me"))).id;

test("only admins and owners map groups, whatever permissions someone else is granted", async ({ as }) => {
  const [owner, admin, hr] = [await as("owner"), await as("admin"), await as("hr")];
  await succeeds(map(owner, "buyers", "member"), 201);
  await succeeds(map(admin, "it", "admin"), 201);
  await succeeds(owner.patch(`members/${userId.hr}`, { grants: ["*"] }));
  const existing = await pathOf(owner, "buyers");
  await refused(403, () => map(hr, "friends", "viewer"));
  await refused(403, () => hr.delete(existing));
  const form = { params: { org: "acme" }, values: { group: "friends", role: "viewer" } };
  await refused(403, () => replay(hr, "createGroupMapping", form));
});

test("no group gives the owner role, whoever asks", async ({ as }) => {
  for (const persona of ["admin", "owner", "root"]) {
    const api = await as(persona);
    expect((await refused(403, () => map(api, "board", "Owner"))).rule).toBe("no escalation");
  }
});

test("an admin cannot map a role that holds a permission they are denied", async ({ as }) => {
  await succeeds((await as("owner")).patch(`members/${userId.admin}`, { denies: ["person:view:pay"] }));
  const admin = await as("admin");
  expect((await refused(403, () => map(admin, "friends", "finance"))).detail).toContain("person:view:pay");
  await succeeds(map(admin, "friends", "hr"), 201);
});

test("nobody changes their own access through a group that they are in", async ({ as, signIn }) => {
  const owner = await as("owner");
  await succeeds(map(owner, "acme-editors", "admin"), 201);
  const { api: dana } = await signIn("dana");
  const { id } = (await dana.all("group-mappings")).find(({ role }) => role === "admin");
  expect((await refused(403, () => map(dana, "acme-staff", "hr"))).rule).toBe("no escalation");
  expect((await refused(403, () => dana.delete(`group-mappings/${id}`))).rule).toBe("no escalation");
  await succeeds(map(dana, "recruiters", "hr"), 201);
});

test("nor gives themselves a second source of a role that they hold for now", async ({ as, signIn }) => {
  const owner = await as("owner");
  const dana = await signIn("dana");
  await succeeds(owner.patch(`members/${await idOf(dana)}`, { roles: ["admin"] }));
  expect((await refused(403, () => map(dana.api, "acme-editors", "admin"))).rule).toBe("no escalation");
  // She has editor through one group already.
  await refused(403, () => map(dana.api, "acme-staff", "editor"));
});

test("someone whose last mapped role is gone leaves the headcount", async ({ as, signIn, directory }) => {
  const hr = await as("hr");
  const heads = async () =>
    (await succeeds(hr.get("reports/headcount"))).rows.reduce((sum, [, count]) => sum + count, 0);
  const before = await heads();
  await signIn("dana");
  expect(await heads()).toBe(before + 1);
  directory.people.dana.groups = [];
  await signIn("dana");
  expect(await heads()).toBe(before);
});

test("an admin cannot change an owner through the owner's groups", async ({ as, signIn }) => {
  const [owner, admin] = [await as("owner"), await as("admin")];
  const lior = await signIn("lior");
  await succeeds(owner.patch(`members/${await idOf(lior)}`, { roles: ["owner"] }));
  const auditors = await pathOf(admin, "auditors");
  await refused(403, () => admin.delete(auditors));
  await refused(403, () => map(admin, "auditors", "hr"));

  await succeeds(map(owner, "auditors", "hr"), 201);
  expect((await lior.api.get("me")).body.roles).toContain("hr");
});

test("a JWT cannot change the mappings that its roles come from", async ({ as, directory, baseURL }) => {
  await succeeds(map(await as("owner"), "robots", "admin"), 201);
  const program = bearer(baseURL, await directory.jwt("robot", ["robots", "spare"]));
  await succeeds(program.get("group-mappings"));
  expect((await refused(403, () => map(program, "spare", "hr"))).rule).toBe("not by JWT");
});

test("removing a member whom a group brings back is no way to lift a deny", async ({ as, signIn, directory }) => {
  const owner = await as("owner");
  const member = `members/${await idOf(await signIn("dana"))}`;
  await succeeds(owner.patch(member, { denies: ["post:edit:any"] }));
  expect((await refused(409, () => owner.delete(member))).detail).toContain("Suspend them instead");

  directory.people.dana.groups = [];
  await signIn("dana");
  await succeeds(owner.patch(`members/${userId.hr}`, { grants: ["member:manage"] }));
  const hr = await as("hr");
  expect((await refused(403, () => hr.delete(member))).detail).toContain("post:edit:any");
  await succeeds(owner.delete(member), 204);
});

test("a mapping stays within its organization", async ({ as }) => {
  const admin = await as("admin");
  const { id } = await prisma().groupMapping.findFirst({ where: { orgId: orgId.globex } });
  await refused(404, () => admin.get(`group-mappings/${id}`));
  await refused(404, () => admin.delete(`group-mappings/${id}`));
  await succeeds((await as("globexOwner")).delete(`/api/orgs/globex/group-mappings/${id}`), 204);
});

test("bad input is named, and both changes are audited", async ({ as }) => {
  const admin = await as("admin");
  expect((await refused(400, () => map(admin, " ", "viewer"))).fields).toEqual(["group"]);
  expect((await refused(400, () => map(admin, "buyers", "wizard"))).fields).toEqual(["role"]);
  await refused(409, () => map(admin, "acme-staff", "member"));

  const mapping = { group: "Einkäufer", role: "viewer" };
  const { id } = await succeeds(admin.post("group-mappings", mapping), 201);
  await succeeds(admin.delete(`group-mappings/${id}`), 204);
  expect(await admin.all(`audit?kind=access&q=${id}`)).toMatchObject([
    { action: "group-mapping.delete", actorId: userId.admin, before: mapping },
    { action: "group-mapping.create", actorId: userId.admin, after: mapping },
  ]);
});
