import { setTimeout as sleep } from "node:timers/promises";
import { beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { minutesAfter } from "@/lib/base/clock";
import { holderIds } from "@/lib/db/holders";
import { prisma } from "@/lib/db/prisma";
import { SqliteConnection } from "@/lib/db/sqlite-connection";
import { documentId } from "@/lib/demo/documents";
import { orgId, userId } from "@/lib/demo/personas";
import { teamId } from "@/lib/demo/teams";
import { categoryId } from "@/lib/demo/trade";
import { rehearsalOf } from "@/lib/features/explorer/rehearse";
import { api, withDemo } from "./calls";
import { reseed, watchChanges } from "./database";
import { postgresServer } from "./postgres";

// A change of access looks only at the people whom it affects. These show that it misses none of them.

withDemo();
beforeEach(reseed);

const acme = { orgId: orgId.acme };
const newRole = (key, body = {}) => api("owner", "POST roles", {}, { key, name: key, permissions: [], ...body });
const patch = (by, list, id, body) => api(by, `PATCH ${list}/[id]`, id, body);

/** Members who are all alike: each holds just this role. */
async function addMembers(count, roleId) {
  const ids = Array.from({ length: count }, (_, at) => `many-${String(at).padStart(4, "0")}`);
  await prisma().user.createMany({ data: ids.map((id) => ({ id, name: id, search: "", emailSearch: "" })) });
  await prisma().membership.createMany({ data: ids.map((id) => ({ ...acme, userId: id })) });
  await prisma().memberRole.createMany({ data: ids.map((id) => ({ ...acme, userId: id, roleId })) });
  return ids;
}

test("a role's holders have it by assignment, inclusion, team, parent team, directory or a running request", async () => {
  const { id } = await newRole("rare");
  await newRole("outer", { includes: ["rare"] });
  await patch("owner", "members", userId.viewer, { roles: ["rare"] });
  await patch("owner", "members", userId.intern, { roles: ["outer"] });
  await patch("owner", "teams", teamId.warehouse, { roles: ["rare"] });
  const mapping = await prisma().groupMapping.create({ data: { ...acme, group: "Rare", roleId: id, search: "" } });
  await prisma().mappedRole.create({ data: { ...acme, userId: userId.hr, mappingId: mapping.id } });
  const now = new Date();
  const lent = { ...acme, roleId: id, minutes: 60, reason: "Cover", status: "approved" };
  await prisma().accessRequest.createMany({
    data: [
      { ...lent, requesterId: userId.editor, until: minutesAfter(now, 5) },
      { ...lent, requesterId: userId.finance, until: minutesAfter(now, -5) },
    ],
  });

  const holders = async (held) => (await holderIds(held, now)).sort();
  const people = (names) => names.split(" ").map((name) => userId[name]);
  expect(await holders({ roleIds: [id] })).toEqual(
    people("viewer intern supervisor junior suspended hr editor").sort(),
  );
  expect(await holders({ teamIds: [teamId.engineering] })).toEqual(people("lead engineer").sort());
  expect(await holders({})).toEqual([]);
});

describe("among 600 holders who are alike, one who differs is still protected", () => {
  const last = { ...acme, userId: "many-0599" };
  const roleId = async (key) => (await prisma().role.findFirst({ where: { ...acme, key } })).id;

  test.each([
    ["by a personal grant", () => prisma().membership.updateMany({ where: last, data: { grants: "person:view:pay" } })],
    ["by another role", async () => prisma().memberRole.create({ data: { ...last, roleId: await roleId("hr") } })],
    ["by a team", () => prisma().teamMember.create({ data: { ...last, teamId: teamId.backend } })],
    ["by a category", () => prisma().categoryGrant.create({ data: { ...last, categoryId: categoryId.camping } })],
  ])("%s", async (_, differ) => {
    await newRole("steward", { permissions: ["role:manage", "product:view", "product:create", "token:manage"] });
    await patch("owner", "members", userId.viewer, { roles: ["steward"] });
    const { id } = await newRole("common", { permissions: ["product:view"] });
    await addMembers(600, id);
    const mayDelete = async () => (await api("viewer", "GET roles/[id]", id)).can.delete;
    await patch("viewer", "roles", id, { permissions: ["token:manage"] });
    expect(await mayDelete()).toBe(true);

    await differ();
    const changed = await watchChanges();
    await expect(patch("viewer", "roles", id, { permissions: ["product:create"] })).rejects.toMatchObject({
      status: 403,
      message: "This would change a member whose access exceeds your own.",
    });
    expect(await changed()).toEqual([]);
    expect(await mayDelete()).toBe(false);
    // A rename affects nobody.
    expect(await patch("viewer", "roles", id, { name: "Renamed" })).toMatchObject({ name: "Renamed" });
  });
});

describe("a link by someone who manages its document through a team's role", () => {
  const links = () => prisma().shareLink.count({ where: { makerId: userId.junior } });
  let role;
  beforeEach(async () => {
    role = await newRole("archivist", { permissions: ["document:manage:any"] });
    await patch("owner", "teams", teamId.warehouse, { roles: ["archivist"] });
    await prisma().shareLink.create({
      data: { ...acme, documentId: documentId.prices, makerId: userId.junior, hash: "a hash" },
    });
  });

  test.each([
    ["the role loses the permission", () => patch("owner", "roles", role.id, { permissions: [] })],
    ["the role is switched off", () => patch("owner", "roles", role.id, { active: false })],
    ["the team above theirs loses the role", () => patch("owner", "teams", teamId.warehouse, { roles: [] })],
    ["their team is moved", () => patch("owner", "teams", teamId.dispatch, { parentId: null })],
    ["they leave their team", () => patch("owner", "teams", teamId.dispatch, { memberIds: [] })],
    ["their team is deleted", () => api("owner", "DELETE teams/[id]", teamId.dispatch)],
  ])("ends when %s", async (_, change) => {
    await change();
    expect(await links()).toBe(0);
  });

  test("outlasts a rename, and a change that leaves them a manager", async () => {
    await patch("owner", "teams", teamId.warehouse, { name: "Depot" });
    await patch("owner", "roles", role.id, { permissions: ["document:manage:any", "audit:view"] });
    expect(await links()).toBe(1);
    expect(await api("owner", "GET teams/[id]", teamId.warehouse)).toMatchObject({
      memberIds: [userId.supervisor],
      roles: ["archivist"],
    });
  });
});

test.skipIf(postgresServer)("1,000 other members add no row to what a rare role's save or a rename reads", async () => {
  const common = await newRole("common");
  const rare = await newRole("rare");
  await patch("owner", "members", userId.viewer, { roles: ["rare"] });
  const query = vi.spyOn(SqliteConnection.prototype, "query");
  onTestFinished(() => query.mockRestore());

  async function rowsRead(permission) {
    query.mockClear();
    await patch("admin", "roles", rare.id, { permissions: [permission] });
    await patch("admin", "teams", teamId.warehouse, { name: permission });
    const isCatalog = (at) => query.mock.calls[at][0].includes("sqlite_master");
    const outcomes = await Promise.all(query.mock.results.flatMap(({ value }, at) => (isCatalog(at) ? [] : value)));
    return outcomes.flatMap(({ rows }) => rows).length;
  }

  const few = await rowsRead("audit:view");
  await addMembers(1000, common.id);
  expect(few).toBeGreaterThan(0);
  expect(await rowsRead("product:view")).toBe(few);
});

describe("a what-if", () => {
  test("counts every holder of a role, and details the first 25", async () => {
    const role = await newRole("common");
    const ids = await addMembers(1100, role.id);
    const changed = await watchChanges();
    const preview = await api("admin", "POST access/what-if/roles/[id]", role.id, { permissions: ["audit:view"] });
    expect(preview.affected).toBe(1100);
    expect(preview.people.map(({ id }) => id)).toEqual(ids.slice(0, 25));
    expect(preview.people[24].permissions).toEqual({ gains: ["audit:view"], loses: [] });
    expect(await changed()).toEqual([]);
  });

  test("reads in turns, and another request goes ahead between them without seeing the change", async () => {
    const where = { id: teamId.warehouse };
    const nameNow = async () => (await prisma().team.findUnique({ where })).name;
    const rehearse = rehearsalOf(() => prisma().team.update({ where, data: { name: "Depot" } }));
    const order = [];
    const reading = rehearse([1, 2, 3, 4, 5, 6, 7, 8], async () => {
      await sleep(60);
      order.push("read");
      return nameNow();
    });
    await vi.waitUntil(() => order.length > 0, { interval: 5, timeout: 30_000 });
    const { name } = await prisma().team.update({ where, data: { search: "" } });
    order.push("other");

    expect(await reading).toEqual(Array(8).fill("Depot"));
    expect(order.at(-1)).toBe("read");
    expect([name, await nameNow()]).toEqual(["Warehouse", "Warehouse"]);
  });
});
