import { afterAll, beforeEach, expect, test, vi } from "vitest";
import { allow, anyone, attribute, createAuthz, deny } from "@/lib/authz";
import { createScope, createSystem } from "@/lib/authz-prisma";
import { openDatabase } from "../database";

const { prisma, schema, close } = await openDatabase("hierarchy.prisma");
afterAll(close);

// Pages allow nothing and hide their title. Workers belong to a tenant.
const tenant = { column: "orgId", is: attribute("yours", (caller) => caller.orgId) };
const { policy } = createAuthz({ tenant }).withSchema(schema);
const policies = [
  policy("Page", { tenant: false, omit: ["title"] }, () => [deny(["view", "create", "update"], "closed", anyone)]),
  policy("Worker", () => [allow(["view", "update"], "anyone", anyone)]),
];
const aroundWrite = vi.fn();
const asSystem = createSystem({ prisma, policies, aroundWrite });
const system = asSystem("a test");

const paths = async () =>
  (await prisma.pagePath.findMany()).map((path) => `${path.ancestorId}>${path.descendantId}`).sort();

beforeEach(async () => {
  await prisma.page.deleteMany();
  await prisma.worker.deleteMany();
});

test("it passes denies, hidden columns, tenants and missing policies, and has no caller for aroundWrite", async () => {
  expect(await system.page.create({ data: { id: 1, title: "Secret" } })).toMatchObject({ title: "Secret" });
  await system.worker.createMany({ data: ["acme", "globex"].map((orgId) => ({ orgId, code: "a" })) });
  expect([await system.worker.count(), await system.line.count()]).toEqual([2, 2]);
  expect(aroundWrite).not.toHaveBeenCalled();
  expect(await createScope({ prisma, policies })({ orgId: "acme" }).page.count()).toBe(0);
});

test("it keeps a hierarchy's paths through a nested create, a move and a delete", async () => {
  await system.page.create({ data: { id: 1, children: { create: { id: 2, children: { create: { id: 3 } } } } } });
  expect(await paths()).toEqual(["1>1", "1>2", "1>3", "2>2", "2>3", "3>3"]);
  await system.$transaction([system.page.updateMany({ where: { id: 2 }, data: { parentId: null } })]);
  expect(await paths()).toEqual(["1>1", "2>2", "2>3", "3>3"]);

  await expect(system.page.update({ where: { id: 2 }, data: { parentId: 3 } })).rejects.toThrow("make a cycle");
  await expect(system.page.delete({ where: { id: 2 } })).rejects.toThrow("has others below it");
  expect(await paths()).toEqual(["1>1", "2>2", "2>3", "3>3"]);
  await system.page.deleteMany({ where: { id: { in: [2, 3] } } });
  expect(await paths()).toEqual(["1>1"]);
});

test("its move and a caller's can't make a cycle between them", async () => {
  const caller = createScope({ prisma, policies })({ orgId: "acme" });
  const report = (db, code, boss) =>
    db.worker.update({ where: { orgId_code: { orgId: "acme", code } }, data: { boss } });
  for (let round = 0; round < 10; round++) {
    const [a, b] = [`a${round}`, `b${round}`];
    await system.worker.createMany({ data: [a, b].map((code) => ({ orgId: "acme", code })) });
    const outcomes = await Promise.allSettled([report(system, a, b), report(caller, b, a)]);
    expect(outcomes.map(({ reason }) => reason?.details.rule ?? "moved").sort()).toEqual(["moved", "no cycles"]);
  }
});

test.each([[undefined], [""], [" "]])("%j is no reason", (reason) => {
  expect(() => asSystem(reason)).toThrow("needs the reason");
});
