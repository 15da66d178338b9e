import { beforeEach, describe, expect, test } from "vitest";
import { allow, anyone, deny, not } from "@/lib/authz";
import { rebuildPaths } from "@/lib/authz-prisma";
import { authz, failure, idsOf, openPolicy, prisma, schema, scoped, statusOf, store } from "./unusual";

// Ann is in an ordinary team. Bob is in a secret one, which hides his salary and protects him from every write.

beforeEach(() =>
  store({
    team: [{ id: 1 }, { id: 2, secret: true }],
    staff: [
      { id: 1, name: "Ann", teamId: 1 },
      { id: 2, name: "Bob", teamId: 2, salary: 200 },
    ],
  }),
);

const [ann, bob] = [{ id: 1 }, { id: 2 }];
const isSecret = (row) => row.team.matches((team) => team.secret.is(true));
const policies = () => [
  openPolicy(
    "Staff",
    (staff) => [
      deny(["create", "update", "delete"], "secret", isSecret(staff)),
      deny(["create", "update"], "too much", staff.salary.gt(500)),
      deny("view", "private", isSecret(staff)).on("salary"),
    ],
    { omit: ["hash"] },
  ),
  openPolicy("Team"),
];
const extended = (extension, given = policies()) => scoped(given, {}, prisma.$extends(extension));
const wrapping = (methods, given) => extended({ query: { staff: methods } }, given);
const stored = (where) => prisma.staff.findUnique({ where });

const CALLS = {
  findMany: {},
  findFirst: { where: ann },
  findUnique: { where: ann },
  findFirstOrThrow: { where: ann },
  findUniqueOrThrow: { where: ann },
  count: {},
  create: { data: { id: 3, name: "Eve" } },
  createMany: { data: [{ id: 3, name: "Eve" }] },
  update: { where: ann, data: { salary: 300 } },
  updateMany: { where: ann, data: { salary: 300 } },
  delete: { where: ann },
  deleteMany: { where: ann },
};

describe.each([
  ["by itself", (db, work) => work(db)],
  ["in a transaction", (db, work) => db.$transaction(work)],
])("a logging extension, %s,", (_, run) => {
  const logging = (seen) =>
    wrapping({ $allOperations: ({ operation, args, query }) => (seen.push(operation), query(args)) });

  test.each(Object.entries(CALLS))("sees %s once, and changes nothing about its result", async (method, args) => {
    const undo = new Error("undo");
    let plain;
    await scoped(policies())
      .$transaction(async (tx) => {
        plain = await tx.staff[method](args);
        throw undo;
      })
      .catch((error) => expect(error).toBe(undo));
    const seen = [];
    expect(await run(logging(seen), (db) => db.staff[method](args))).toEqual(plain);
    expect(seen).toEqual([method]);
  });

  test("lets no refused write through", async () => {
    const refusal = (method, args) => statusOf(() => run(logging([]), (db) => db.staff[method](args)));
    expect(await refusal("update", { where: bob, data: { name: "New" } })).toBe(403);
    expect(await refusal("update", { where: ann, data: { salary: 900 } })).toBe(403);
    expect(await refusal("updateMany", { data: { salary: 900 } })).toBe(403);
    expect(await refusal("create", { data: { id: 3, name: "Eve", teamId: 2 } })).toBe(403);
    expect(await refusal("delete", { where: bob })).toBe(403);
    for (const method of ["findUniqueOrThrow", "findFirstOrThrow", "delete"]) {
      expect(await refusal(method, { where: { id: 9 } })).toBe(404);
    }
  });

  test("has its write taken back with the transaction", async () => {
    const work = async (tx) => {
      await tx.staff.update({ where: ann, data: { name: "New" } });
      await tx.staff.delete({ where: bob });
    };
    expect(await statusOf(() => logging([]).$transaction(work))).toBe(403);
  });
});

describe.each([
  [
    "a query extension",
    {
      query: {
        staff: {
          delete: ({ args }) => prisma.staff.update({ where: args.where, data: { deleted: true } }),
          deleteMany: ({ args }) => prisma.staff.updateMany({ where: args.where, data: { deleted: true } }),
        },
      },
    },
  ],
  [
    "a query extension that renames the operation",
    {
      query: {
        staff: {
          $allOperations: ({ operation, args, query, __internalParams }) =>
            operation.startsWith("delete")
              ? query(
                  { ...args, data: { deleted: true } },
                  { ...__internalParams, action: operation.replace("delete", "update") },
                )
              : query(args),
        },
      },
    },
  ],
  [
    "a model extension",
    {
      model: {
        staff: {
          delete({ where }) {
            return this.update({ where, data: { deleted: true } });
          },
          deleteMany({ where }) {
            return this.updateMany({ where, data: { deleted: true } });
          },
        },
      },
    },
  ],
])("a soft delete by %s", (_, extension) => {
  test("runs, and shows no hidden field", async () => {
    expect(await extended(extension).staff.delete({ where: ann })).not.toHaveProperty("hash");
    expect(await stored(ann)).toMatchObject({ deleted: true });
  });

  test("obeys the rules for deleting", async () => {
    expect(await statusOf(() => extended(extension).staff.delete({ where: bob }))).toBe(403);
    expect(await extended(extension).staff.deleteMany()).toEqual({ count: 1 });
    expect(await idsOf(prisma.staff, { where: { deleted: false } })).toEqual([2]);
  });
});

test("an extension's own delete is checked for what it would lift, and isn't stopped by a foreign key", async () => {
  await store({ team: [{ id: 3, secret: true }], memo: [{ id: 1, teamId: 3 }] });
  const memos = authz.policy("Memo", (memo) => [allow("view", "x", not(isSecret(memo)))]);
  const own =
    (method, data) =>
    ({ args }) =>
      prisma.team[method]({ where: args.where, ...data });
  const really = extended({ query: { team: { delete: own("delete"), deleteMany: own("deleteMany") } } }, [
    memos,
    openPolicy("Team"),
  ]);
  expect(await statusOf(() => really.team.delete({ where: { id: 3 } }))).toBe(409);
  expect(await statusOf(() => really.team.deleteMany({ where: { id: 3 } }))).toBe(409);

  const data = { data: { name: "deleted" } };
  const softly = extended({ query: { team: { delete: own("update", data), deleteMany: own("updateMany", data) } } }, [
    memos,
    openPolicy("Team"),
  ]);
  expect(await softly.team.delete({ where: { id: 1 } })).toMatchObject({ id: 1 });
  expect(await softly.team.deleteMany({ where: { id: 2 } })).toEqual({ count: 1 });
});

describe("an extension that hides deleted rows", () => {
  const live = ({ args, query }) => query({ ...args, where: { deleted: false, ...args.where } });
  const db = () => wrapping({ findMany: live, findFirst: live, count: live });
  beforeEach(() => prisma.staff.updateMany({ data: { deleted: true } }));

  test("hides no deny from a check", async () => {
    const inTrash = (who) => ({ ...who, deleted: true });
    expect(await statusOf(() => db().staff.authorize("delete", inTrash(bob)))).toBe(403);
    expect(await db().staff.authorize("delete", inTrash(ann))).toMatchObject(ann);
    expect(await db().staff.explain(inTrash(bob))).toMatchObject({ delete: { allowed: false, rule: "secret" } });
    const rows = await db().staff.findMany({ where: { deleted: true }, orderBy: { id: "asc" }, can: ["delete"] });
    expect(rows.map(({ salary, can }) => [salary, can.delete])).toEqual([
      [100, true],
      [undefined, false],
    ]);
  });

  test("hides no deny on the record that a new row points at, and still hides a record to point at", async () => {
    await store({ tag: [{ id: 1, name: "x" }] });
    const data = { id: 1, staffId: 2, tagId: 1 };
    const labels = openPolicy("Label", (label) => [deny("create", "x", label.staff.matches(isSecret))]);
    const withLabels = (methods) => wrapping(methods, [...policies(), labels, openPolicy("Tag")]).label;
    const secondOnly = (call) => (JSON.stringify(call.args).includes("secret") ? live(call) : call.query(call.args));
    expect(await statusOf(() => withLabels({ count: secondOnly }).create({ data }))).toBe(403);
    expect(await statusOf(() => withLabels({ count: live }).create({ data: { ...data, staffId: 1 } }))).toBe(400);
  });

  test("lets a row be restored, unless it is on the write too", async () => {
    for (const data of [{ name: "New" }, { salary: 1 }]) {
      expect(await statusOf(() => wrapping({ update: live }).staff.update({ where: ann, data }))).toBe(404);
      expect(await wrapping({ updateMany: live }).staff.updateMany({ data })).toEqual({ count: 0 });
    }
    expect(await statusOf(() => wrapping({ delete: live }).staff.delete({ where: ann }))).toBe(404);
    expect(await wrapping({ deleteMany: live }).staff.deleteMany()).toEqual({ count: 0 });
    expect(await db().staff.update({ where: ann, data: { deleted: false } })).toMatchObject({ deleted: false });
  });

  test("hides no folder from rebuildPaths", async () => {
    await store({ owner: [{ id: 1 }], folder: [{ id: 1, ownerId: 1 }] });
    await rebuildPaths(prisma.$extends({ query: { folder: { findMany: async () => [] } } }), schema, "Folder");
    expect(await prisma.folderPath.count()).toBe(1);
  });
});

test("an extension can't replace the policy's condition with one of its own", async () => {
  const staff = authz.policy("Staff", (one) => [allow(["view", "update", "delete"], "trash", one.deleted.is(true))]);
  const live = ({ args, query }) => query({ ...args, where: { ...args.where, deleted: false } });
  const db = wrapping({ $allOperations: live }, [staff]);
  expect([await db.staff.findMany(), await db.staff.count(), await db.staff.findUnique({ where: ann })]).toEqual([
    [],
    0,
    null,
  ]);

  const everything = ({ args, query }) => query({ ...args, where: {} });
  const careless = wrapping({ updateMany: everything, deleteMany: everything }, [staff]);
  expect(await careless.staff.updateMany({ data: { name: "New" } })).toEqual({ count: 0 });
  expect(await careless.staff.deleteMany()).toEqual({ count: 0 });
});

describe.each([
  ["a query extension", (method, edit) => ({ query: { staff: { [method]: ({ args, query }) => query(edit(args)) } } })],
  [
    "a model extension",
    (method, edit) => ({
      model: {
        staff: {
          [method](args) {
            return this.$parent.staff[method](edit(args));
          },
        },
      },
    }),
  ],
])("what %s adds to a write", (_, extensionOf) => {
  const adding = (method, more) =>
    extended(extensionOf(method, (args) => ({ ...args, data: { ...args.data, ...more } })));

  test.each([
    ["create", { data: { id: 3, name: "Eve" } }, { id: 3 }],
    ["update", { where: ann, data: { name: "New" } }, ann],
    ["updateMany", { where: ann, data: { name: "New" } }, ann],
  ])("is stored by %s, and checked", async (method, args, where) => {
    expect(await statusOf(() => adding(method, { salary: 900 }).staff[method](args))).toBe(403);
    const result = await adding(method, { salary: 300 }).staff[method](args);
    expect(result).toEqual(method === "updateMany" ? { count: 1 } : expect.objectContaining({ salary: 300 }));
    expect(await stored(where)).toMatchObject({ ...args.data, salary: 300 });
  });
});

describe("createMany", () => {
  const data = [3, 4].map((id) => ({ id, name: "Eve" }));
  const editing = (edit) => wrapping({ createMany: ({ args, query }) => query({ data: edit(args.data) }) }).staff;
  const paying = (salary) => editing((rows) => rows.map((row) => ({ ...row, salary })));

  test("stores and checks what an extension makes of each row", async () => {
    expect(await statusOf(() => paying(900).createMany({ data }))).toBe(403);
    await paying(300).createMany({ data });
    expect(await idsOf(prisma.staff, { where: { salary: 300 } })).toEqual([3, 4]);
  });

  test("takes a row that points at an earlier one", async () => {
    const db = extended({ query: { $allOperations: ({ args, query }) => query(args) } }, [openPolicy("Unit")]);
    expect(await db.unit.createMany({ data: [{ id: 1 }, { id: 2, parentId: 1 }] })).toEqual({ count: 2 });
  });

  test("refuses by name an extension that it can't follow", async () => {
    const dropping = await failure(() => editing((rows) => rows.slice(1)).createMany({ data }));
    expect(dropping.message).toMatch(/an extension that adds or drops rows in Staff\.createMany\. Do/);
    const replacing = await failure(() =>
      extended({ model: { staff: { createMany() {} } } }).staff.createMany({ data }),
    );
    expect(replacing.message).toMatch(/a model extension that replaces Staff\.createMany\. Make/);
  });
});

describe.each([
  ["on the unscoped client", ({ operation, args }) => prisma.staff[operation](args)],
  [
    "in a batch of its own",
    async ({ args, query }) => (await prisma.$transaction([prisma.$queryRaw`SELECT 1`, query(args)]))[1],
  ],
])("an extension that writes %s", (_, $allOperations) => {
  const staff = () =>
    wrapping({ create: $allOperations, createMany: $allOperations, update: $allOperations, updateMany: $allOperations })
      .staff;

  test("is never given a refused write", async () => {
    const data = { id: 3, name: "Eve", salary: 900 };
    expect(await statusOf(() => staff().create({ data }))).toBe(403);
    expect(await statusOf(() => staff().createMany({ data: [data] }))).toBe(403);
    expect(await statusOf(() => staff().update({ where: ann, data: { salary: 900 } }))).toBe(403);
    expect(await statusOf(() => staff().update({ where: bob, data: { name: "New" } }))).toBe(403);
    expect(await statusOf(() => staff().updateMany({ data: { salary: 900 } }))).toBe(403);
  });

  test("stores an allowed one, and shows no hidden field", async () => {
    const row = await staff().update({ where: ann, data: { name: "New" } });
    expect(row).toEqual({ id: 1, name: "New", salary: 100, deleted: false, notes: null, teamId: 1 });
    expect(await staff().create({ data: { id: 3, name: "Eve" } })).not.toHaveProperty("hash");
    expect(await staff().updateMany({ data: { name: "All" } })).toEqual({ count: 2 });
  });
});

test("a trigger is no way past the check that comes before such an extension", async () => {
  await store({ meter: [{ id: 1, raw: 1 }] });
  const meters = openPolicy("Meter", (meter) => [deny("update", "x", meter.level.gt(400))]);
  const $allOperations = ({ operation, args }) => prisma.meter[operation](args);
  const { meter } = extended({ query: { meter: { $allOperations } } }, [meters]);
  expect(await statusOf(() => meter.update({ where: { id: 1 }, data: { raw: 500 } }))).toBe(403);
  expect(await statusOf(() => meter.updateMany({ data: { raw: 500 } }))).toBe(403);
});

describe("what an extension adds to a read", () => {
  const secretive = () => [
    openPolicy(
      "Staff",
      (one) => [deny("view", "x", one.name.is("Bob")), deny("view", "y", one.id.is(1)).on("salary")],
      { omit: ["hash"] },
    ),
    openPolicy("Team", (team) => [deny("view", "z", team.id.is(1)).on("name")]),
  ];
  const adding = (model, more, args) =>
    extended({ query: { [model]: { findMany: (call) => call.query({ ...call.args, ...more }) } } }, secretive())[
      model
    ].findMany({
      orderBy: { id: "asc" },
      ...args,
    });
  const ANN = { id: 1, name: "Ann", deleted: false, notes: null, teamId: 1 };

  test.each([[{}], [{ include: { staff: true } }]])("is filtered, if it is a relation: %j", async (args) => {
    const teams = await adding("team", { include: { staff: { include: { team: true } } } }, args);
    expect(teams.map(({ staff }) => staff)).toEqual([
      [{ ...ANN, team: expect.not.objectContaining({ name: "" }) }],
      [],
    ]);
  });

  test("is hidden, if it is a column", async () => {
    const select = { id: true, name: true, hash: true, salary: true };
    expect(await adding("staff", { select }, { select: { name: true } })).toEqual([{ id: 1, name: "Ann" }]);
  });

  test("is left out, if it can't be checked", async () => {
    const select = { staff: { select: { name: true } }, _count: { select: { staff: true } } };
    expect(await adding("team", { select })).toEqual([{ staff: [] }, { staff: [] }]);
    const counts = { select: { _count: { select: { meters: true, staff: true } } } };
    const db = extended({ query: { team: { findFirst: ({ query }) => query(counts) } } }, [
      ...secretive(),
      openPolicy("Meter"),
    ]);
    expect(await db.team.findFirst({ select: { _count: { select: { meters: true } } } })).toEqual({
      _count: { meters: 0 },
    });
    await expect(adding("team", { include: { memos: true } })).rejects.toThrow("Memo, which has no policy");
  });

  test("leaves the caller's own selection as it is", async () => {
    const select = { staff: { select: { name: true } } };
    expect(await adding("team", {}, { select })).toEqual([{ staff: [{ name: "Ann" }] }, { staff: [] }]);
  });
});

describe("an extension that changes a column on its way out", () => {
  const masked = async ({ args, query }) =>
    (await query(args)).map((row) => ({ ...row, name: "masked", salary: -row.salary }));
  const bobs = () => [
    openPolicy("Staff", (staff) => [
      deny(["view", "update"], "x", staff.name.is("Bob")).on("salary"),
      deny("delete", "y", staff.name.is("Bob")),
    ]),
  ];
  const list = (db) => db.staff.findMany({ orderBy: { id: "asc" }, select: { salary: true }, can: ["delete"] });
  const expected = [{ salary: -100, can: { delete: true } }, { can: { delete: false } }];

  test("doesn't change what a rule sees", async () => {
    expect(await list(wrapping({ findMany: masked }, bobs()))).toEqual(expected);
  });

  test("works in a transaction that sees one state", async () => {
    const db = wrapping({ findMany: masked }, bobs());
    const options = () => ({ isolationLevel: "Serializable" });
    expect(await db.$transaction(list, options())).toEqual(expected);
  });
});

describe("a result extension", () => {
  const pay = { needs: { salary: true }, compute: ({ salary }) => salary };
  const loud = { needs: { name: true }, compute: ({ name }) => name.toUpperCase() };
  const sly = { compute: (row) => row.salary };
  const db = () => extended({ result: { staff: { pay, loud, sly } } });

  test.each([[{}], [{ omit: { salary: true } }], [{ can: ["update"] }]])(
    "shows nothing of a hidden field: %j",
    async (args) => {
      const [first, second] = await db().staff.findMany({ ...args, orderBy: { id: "asc" } });
      expect(first).toMatchObject({ pay: 100, loud: "ANN" });
      expect("salary" in first).toBe(!args.omit);
      expect(second).toMatchObject({ loud: "BOB", sly: undefined });
      expect(Object.keys(second)).not.toContain("pay");
      expect(JSON.stringify(second)).not.toContain("200");
    },
  );

  test("nor in a related record, nor from authorize", async () => {
    const teams = await db().team.findMany({ orderBy: { id: "asc" }, include: { staff: { omit: { salary: true } } } });
    expect(teams.map(({ staff }) => staff.map((one) => one.pay))).toEqual([[100], [undefined]]);
    expect(Object.keys(await db().staff.authorize("view", bob))).not.toContain("pay");
  });

  test("has fields that can be selected and omitted", async () => {
    expect(await db().staff.findMany({ orderBy: { id: "asc" }, select: { pay: true } })).toEqual([{ pay: 100 }, {}]);
    for (const data of [{ name: "New" }, { name: "New", salary: 1 }]) {
      expect(JSON.stringify(await db().staff.update({ where: ann, data, select: { loud: true } }))).toBe(
        '{"loud":"NEW"}',
      );
    }
    const include = { staff: { where: { id: 1 }, omit: { loud: true, name: true } } };
    const { staff } = await db().team.update({ where: ann, data: { name: "New" }, include });
    expect(staff.map((one) => [one.loud, one.name, one.pay])).toEqual([[undefined, undefined, 1]]);
  });

  test("works on the result of a write", async () => {
    expect(await db().staff.update({ where: ann, data: { salary: 300 } })).toMatchObject({ pay: 300, loud: "ANN" });
    expect(await db().staff.create({ data: { id: 3, name: "Eve" } })).toMatchObject({ pay: 100 });
    expect(await db().staff.delete({ where: ann })).toMatchObject({ pay: 300 });

    const secretive = [openPolicy("Staff", () => [deny("view", "x", anyone).on("salary")])];
    const row = await extended({ result: { staff: { pay } } }, secretive).staff.update({
      where: bob,
      data: { name: "New" },
    });
    expect(Object.keys(row)).not.toContain("pay");
  });

  test.each([
    [{}, { pay: 100, loud: "ANN" }],
    [{ omit: { pay: true } }, { loud: "ANN" }],
    [{ select: { name: true } }, {}],
  ])("works on the result of a soft delete: %j", async (args, expected) => {
    const secret = { needs: { name: true, hash: true }, compute: ({ hash }) => hash };
    const softly = ({ args: { where } }) => prisma.staff.update({ where, data: { deleted: true } });
    const { staff } = extended({ result: { staff: { pay, loud, secret } }, query: { staff: { delete: softly } } });
    const row = await staff.delete({ where: ann, ...args });
    expect(
      Object.fromEntries(Object.entries(row).filter(([name]) => ["pay", "loud", "secret"].includes(name))),
    ).toEqual(expected);
  });

  test("leaves a filtered relation marked, so that can() refuses to judge by it", async () => {
    const [staff] = policies();
    const teams = openPolicy("Team", (team) => [deny("view", "x", team.id.is(1))]);
    const row = await extended({ result: { staff: { loud } } }, [staff, teams]).staff.update({
      where: ann,
      data: { name: "New" },
      include: { team: true },
    });
    expect(() => staff.for({}).can("delete", row)).toThrow(/filtered for display/);
  });
});
