import { describe, expect, test } from "vitest";
import { allow, deny } from "@/lib/authz";
import { ALL, authz, clientWith, failure, openPolicy, prisma, scoped, statusOf, store } from "./unusual";
import { watched } from "./watched";

// The check is on what is stored, which can be more than `data` says.

const where = { id: 1 };

describe.each([
  ["a generated column", "Item", "qty", "total", 30],
  ["a column that a trigger sets", "Meter", "raw", "level", 3],
])("%s", (_, model, given, derived, expected) => {
  const policy = () => openPolicy(model, (row) => [deny(["create", "update"], "too much", row[derived].gt(400))]);
  const table = () => scoped([policy()])[model.toLowerCase()];

  test("is checked on create", async () => {
    expect(await statusOf(() => table().create({ data: { id: 1, [given]: 500 } }))).toBe(403);
    expect(await statusOf(() => table().createMany({ data: [{ id: 1, [given]: 500 }] }))).toBe(403);
    expect(await table().create({ data: { id: 1, [given]: 3 } })).toMatchObject({ [derived]: expected });
  });

  test("is checked on update", async () => {
    await store({ [model.toLowerCase()]: [{ id: 1, [given]: 1 }] });
    expect(await statusOf(() => table().update({ where, data: { [given]: 500 } }))).toBe(403);
    expect(await statusOf(() => table().updateMany({ data: { [given]: 500 } }))).toBe(403);
    expect(await table().update({ where, data: { [given]: 3 } })).toMatchObject({ [derived]: expected });
    expect(await table().updateMany({ data: { [given]: 4 } })).toEqual({ count: 1 });
  });
});

test("a column that the client omits is checked too, and stays omitted", async () => {
  const staff = openPolicy("Staff", (one) => [deny(["create", "update", "delete"], "too much", one.salary.gt(400))]);
  const db = scoped([staff], {}, clientWith({ omit: { staff: { salary: true } } }));
  expect(await db.staff.create({ data: { id: 1, name: "Ann" } })).not.toHaveProperty("salary");
  expect(await statusOf(() => db.staff.update({ where, data: { salary: 500 } }))).toBe(403);
  expect(await db.staff.update({ where, data: { salary: 300 } })).not.toHaveProperty("salary");
  await store({ staff: [{ id: 2, name: "Bob", salary: 500 }] });
  const rows = await db.staff.findMany({ orderBy: { id: "asc" }, can: ["delete"] });
  expect(rows.map(({ can }) => can.delete)).toEqual([true, false]);
  expect(await db.staff.delete({ where })).not.toHaveProperty("salary");
});

describe("a trigger that points a row at another record", () => {
  const meters = () =>
    authz.policy("Meter", (meter) => [
      allow(
        ALL,
        "x",
        meter.team.matches((team) => team.id.is(1)),
      ),
    ]);
  const NAMED = /a trigger or an extension that sets Meter\.teamId, which a rule or a hierarchy follows\. Give the/;

  test("is refused by name if a rule follows that relation", async () => {
    await store({ team: [{ id: 1 }, { id: 2 }], meter: [{ id: 1, raw: 1, teamId: 1 }] });
    const { meter } = scoped([meters(), openPolicy("Team")]);
    expect((await failure(() => meter.create({ data: { id: 2, raw: 2, teamId: 1 } }))).message).toMatch(NAMED);
    expect((await failure(() => meter.update({ where, data: { raw: 2 } }))).message).toMatch(NAMED);
    expect(await meter.update({ where, data: { raw: 3, teamId: 1 } })).toMatchObject({ level: 3 });
  });

  test("is harmless if none does", async () => {
    await store({ team: [{ id: 1 }, { id: 2 }] });
    const { meter } = scoped([openPolicy("Meter"), openPolicy("Team")]);
    expect(await meter.create({ data: { id: 1, raw: 2, teamId: 1 } })).toMatchObject({ teamId: 2 });
    expect(await prisma.meter.count()).toBe(1);
  });
});

test("in a table with a trigger, many new rows are checked one by one, as the trigger leaves them", async () => {
  await store({ team: [{ id: 1 }] });
  const methods = [];
  const policies = [openPolicy("Team"), openPolicy("Meter", (meter) => [deny("create", "x", meter.level.gt(5))])];
  const db = scoped(
    policies,
    {},
    watched(prisma, ({ method }) => methods.push(method)),
  );
  const team = (id, raw) => ({
    data: {
      id,
      code: `t${id}`,
      meters: {
        create: [
          { id: 1, raw: 1 },
          { id: 2, raw },
        ],
      },
    },
  });
  expect((await failure(() => db.team.create(team(3, 9)))).details.path).toBe("meters.create[1]");
  await db.team.create(team(3, 3));
  expect([methods.includes("createManyAndReturn"), methods.at(-1)]).toEqual([false, "findFirst"]);
});
