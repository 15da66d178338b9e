import { describe, expect, test } from "vitest";
import { all, allow, any, anyone, createAuthz, deny, not } from "@/lib/authz";
import {
  ALL,
  Prisma,
  authz,
  deals,
  failure,
  idsOf,
  isPostgres,
  mine,
  openPolicy,
  orderBy,
  prisma,
  schema,
  scoped,
} from "./values";

/** The rows for which a condition holds. A filter, its opposite, a check in memory and a decision must all agree. */
async function holdsFor(when, caller = {}, model = "Deal", include = {}) {
  const policy = authz.policy(model, (row) => [
    allow("view", "all", anyone),
    allow("update", "if", when(row)),
    allow("delete", "unless", not(when(row))),
  ]);
  const [table, access] = [model.toLowerCase(), policy.for(caller)];
  const rows = await prisma[table].findMany({ orderBy, include });
  const decided = await scoped([policy], caller)[table].findMany({ orderBy, can: ["update", "delete"] });
  const found = {};
  for (const action of ["update", "delete"]) {
    found[action] = await idsOf(prisma[table], access.where(action));
    expect(await idsOf(scoped([policy], caller)[table], access.where(action))).toEqual(found[action]);
    expect(rows.filter((row) => access.can(action, row)).map(({ id }) => id)).toEqual(found[action]);
    expect(decided.filter(({ can }) => can[action]).map(({ id }) => id)).toEqual(found[action]);
  }
  return found.update.length + found.delete.length === rows.length ? found.update : { refusedEitherWay: found };
}

const MISSING = { refusedEitherWay: { update: [], delete: [] } };
const sentence = (when, model = "Deal") =>
  authz
    .policy(model, (row) => [allow("update", "x", when(row))])
    .describe("update")
    .replace(/^You can update this \w+ if /, "");

describe("a BigInt column", () => {
  // The tests' SQLite driver reads a number beyond 2 ** 53 as a float.
  const large = isPostgres ? 9007199254740993n : 9007199254740991n;

  test.each([
    ["is", large, [3]],
    ["is", -5, [1]],
    ["lt", large, [1, 2]],
    ["gte", large, [3]],
    ["gt", -6n, [1, 2, 3]],
    ["lte", 10, [1]],
    ["in", [large - 1n, -5], [1, 2]],
  ])("%s %s", async (operator, value, expected) => {
    await deals({ bytes: -5 }, { bytes: large - 1n }, { bytes: large }, {});
    expect(await holdsFor((deal) => deal.bytes[operator](value))).toEqual(expected);
    expect(await holdsFor((deal) => deal.bytes[operator](mine("size")), { size: value })).toEqual(expected);
  });

  test.each([[1.5], [2n ** 63n], [2 ** 53 + 2], ["ten"], [null], [NaN], [{}]])(
    "takes %s from the caller as missing",
    async (size) => {
      await deals({ bytes: 1 });
      expect(await holdsFor((deal) => deal.bytes.lt(mine("size")), { size })).toEqual(MISSING);
      expect(await holdsFor((deal) => deal.bytes.in(mine("size")), { size: [1, size] })).toEqual(MISSING);
    },
  );

  test("can be the tenant", async () => {
    await deals({ orgId: 1 }, { orgId: 2 });
    const tenants = createAuthz({ tenant: { column: "orgId", is: mine("org") } }).withSchema(schema);
    const policy = tenants.policy("Deal", () => [allow(ALL, "anyone", anyone)]);
    const db = scoped([policy], { org: 2n });
    expect([await idsOf(db.deal), (await db.deal.create({ data: { id: 3, orgId: 2 } })).id]).toEqual([[2], 3]);
    expect(await failure(() => db.deal.create({ data: { id: 4 } }))).toMatchObject({ status: 403 });
  });
});

describe("a Decimal column", () => {
  test.each([
    ["is", "0.10", [2]],
    ["is", 0.1, [2]],
    ["is", new Prisma.Decimal("1e2"), [4]],
    ["lt", "0.1", [1]],
    ["lte", 9n, [1, 2, 3]],
    ["gt", "-0.5", [2, 3, 4]],
    ["gte", "-0.75", [1, 2, 3, 4]],
    ["in", ["009.0", 100], [3, 4]],
    ["gt", "0.09999999999999999999", isPostgres ? [2, 3, 4] : [3, 4]],
  ])("%s %s", async (operator, value, expected) => {
    await deals({ price: "-0.5" }, { price: "0.1" }, { price: 9 }, { price: 100 }, {});
    expect(await holdsFor((deal) => deal.price[operator](value))).toEqual(expected);
  });

  test("a duplicate among many rows tells nothing to a caller whom it refuses", async () => {
    await deals({});
    const { deal } = scoped([openPolicy("Deal", (row) => [deny("create", "x", row.price.gt(5))])]);
    expect(await failure(() => deal.createMany({ data: [{ id: 2 }, { id: 1, price: 9 }] }))).toMatchObject({
      status: 403,
    });
  });

  test("holds a write to its limit", async () => {
    const { deal } = scoped([openPolicy("Deal", (row) => [deny(["create", "update"], "x", row.price.gt("99.99"))])]);
    await deal.create({ data: { id: 1, price: "99.99" } });
    expect(await failure(() => deal.create({ data: { id: 2, price: 100 } }))).toMatchObject({ status: 403 });
    expect(
      await failure(() => deal.update({ where: { id: 1 }, data: { price: { increment: "0.01" } } })),
    ).toMatchObject({ status: 403 });
  });
});

describe("one column against another", () => {
  const day = (number) => new Date(number * 86_400_000);
  const pairs = [
    ["bytes", "quota", BigInt],
    ["price", "budget", (number) => number / 10],
    ["paidAt", "dueAt", day],
  ];

  describe.each(pairs)("%s and %s", (left, right, valueOf) => {
    test.each([
      ["is", [2]],
      ["lt", [1]],
      ["lte", [1, 2]],
      ["gt", [3]],
      ["gte", [2, 3]],
    ])("%s", async (operator, expected) => {
      const row = (first, second) => ({ [left]: first && valueOf(first), [right]: second && valueOf(second) });
      await deals(row(9, 10), row(10, 10), row(10, 9), row(undefined, 1), row(1, undefined), {});
      expect(await holdsFor((deal) => deal[left][operator](deal[right]))).toEqual(expected);
    });
  });

  test("text, and the columns of a related record", async () => {
    await prisma.group.createMany({ data: [{ id: 1 }, { id: 2 }] });
    await deals({ title: "draft", groupId: 1 }, { groupId: 2 });
    const isAlike = (deal) => deal.title.is(deal.status);
    expect(await holdsFor(isAlike)).toEqual([1]);
    expect(await holdsFor((group) => group.deals.some(isAlike), {}, "Group", { deals: true })).toEqual([1]);
  });

  test("a write to either column is checked, and so is a field that it hides", async () => {
    await deals({ used: 1, limit: 2 }, { used: 3, limit: 2 });
    const isOver = (row) => row.used.gt(row.limit);
    const { deal } = scoped([
      openPolicy("Deal", (row) => [
        deny(["create", "update"], "x", isOver(row)),
        deny("view", "x", isOver(row)).on("title"),
      ]),
    ]);
    for (const data of [{ used: 3 }, { limit: 0 }]) {
      expect(await failure(() => deal.update({ where: { id: 1 }, data }))).toMatchObject({ status: 403 });
    }
    expect(await failure(() => deal.create({ data: { id: 3, used: 2 } }))).toMatchObject({ status: 403 });
    expect(await deal.findMany({ select: { title: true }, orderBy })).toEqual([{ title: "" }, {}]);
    expect(await deal.updateMany({ data: { title: "x" } })).toEqual({ count: 1 });
  });

  test.skipIf(isPostgres)(
    "on SQLite, the database alone compares two dates, which it may hold in two formats",
    async () => {
      await deals({ dueAt: new Date("2030-01-01T01:00:00Z") });
      await prisma.$executeRaw`UPDATE "Deal" SET "paidAt" = '2030-01-01 12:00:00'`;
      const policy = openPolicy("Deal", (row) => [deny("update", "x", row.paidAt.lt(row.dueAt))]);
      const [{ can }] = await scoped([policy]).deal.findMany({ can: ["update"] });
      expect([can.update, await idsOf(prisma.deal, policy.for({}).where("update"))]).toEqual([false, []]);
    },
  );

  test("two such rules are not taken for one", async () => {
    await deals({ used: 1, limit: 1, groupId: null }, { used: 2, limit: 1 });
    const policy = authz.policy("Deal", (row) => [
      allow("view", "x", row.used.is(row.limit)),
      allow("update", "x", row.used.is(row.id)),
    ]);
    expect(await scoped([policy]).deal.updateMany({ data: { title: "x" } })).toEqual({ count: 1 });
    expect([{ used: 1, limit: 1 }, { used: 1 }].map((given) => policy.for({}).canEvery("view", given))).toEqual([
      true,
      false,
    ]);
  });

  test.each([
    [(deal) => deal.used.is(deal.bytes), '"used" with "bytes", which has another type'],
    [
      (deal) => deal.group.matches((group) => group.id.is(deal.id)),
      '"id" with "id", which is a column of another record',
    ],
    [(deal) => deal.used.is(deal.title), '"used" with "title", which has another type'],
    [(deal) => deal.used.in(deal.limit), 'compares "used" with a missing value'],
  ])("anything else is refused when the policy is defined: %#", (when, message) => {
    expect(() => sentence(when)).toThrow(message);
  });
});

describe.runIf(isPostgres)("has, on a list column", () => {
  test("agrees for a list that is empty, or was never set", async () => {
    await deals(
      { editorIds: ["ann", "bob"], codes: [1] },
      { editorIds: ["bob"], codes: [9007199254740993n] },
      { editorIds: [] },
      {},
    );
    expect(await holdsFor((deal) => deal.editorIds.has(mine("id")), { id: "ann" })).toEqual([1]);
    expect(await holdsFor((deal) => deal.editorIds.has(mine("id")))).toEqual(MISSING);
    expect(await holdsFor((deal) => deal.codes.has(9007199254740993n))).toEqual([2]);
  });

  test("holds for each way to write the list", async () => {
    const { deal } = scoped([openPolicy("Deal", (row) => [deny(["create", "update"], "x", row.editorIds.has("eve"))])]);
    await deal.create({ data: { id: 1, editorIds: { set: ["ann"] } } });
    await deal.create({ data: { id: 2 } });
    for (const editorIds of [["eve"], { set: ["eve"] }]) {
      expect(await failure(() => deal.create({ data: { id: 1, editorIds } }))).toMatchObject({ status: 403 });
    }
    expect(await failure(() => deal.update({ where: { id: 2 }, data: { editorIds: { push: "eve" } } }))).toMatchObject({
      status: 403,
    });
  });
});

describe("orAnyDescendant", () => {
  const leads = (group) => group.orAnyDescendant((below) => below.leadId.is(mine("id")));
  // 1 > 2 > 3, and 1 > 4.
  const tree = () =>
    scoped([openPolicy("Group")]).group.create({
      data: {
        id: 1,
        children: {
          create: [
            { id: 2, children: { create: { id: 3, leadId: "ann" } } },
            { id: 4, leadId: "bob" },
          ],
        },
      },
    });
  const include = { down: { include: { descendant: true } } };

  test("holds for the record and all above it, and follows a move", async () => {
    await tree();
    expect(await holdsFor(leads, { id: "ann" }, "Group", include)).toEqual([1, 2, 3]);
    expect(await holdsFor(leads, { id: "bob" }, "Group", include)).toEqual([1, 4]);
    await scoped([openPolicy("Group")]).group.update({ where: { id: 4 }, data: { children: { connect: { id: 3 } } } });
    expect(await holdsFor(leads, { id: "ann" }, "Group", include)).toEqual([1, 3, 4]);
  });

  test("a move can't qualify the caller for itself", async () => {
    await tree();
    const policy = openPolicy("Group", (group) => [deny("update", "x", not(group.parent.matches(leads)))]);
    const move = (parentId) => scoped([policy], { id: "ann" }).group.update({ where: { id: 3 }, data: { parentId } });
    expect(await failure(() => move(4))).toMatchObject({ status: 403 });
    expect(await move(1)).toMatchObject({ parentId: 1 });
  });

  test("a nested write can't make a cycle, or leave a child behind", async () => {
    await tree();
    const edit = (id, children) => () =>
      scoped([openPolicy("Group")]).group.update({ where: { id }, data: { children } });
    expect(await failure(edit(3, { connect: { id: 1 } }))).toMatchObject({
      status: 409,
      details: { rule: "no cycles" },
    });
    expect(await failure(edit(1, { deleteMany: {} }))).toMatchObject({ status: 409, details: { rule: "not empty" } });
  });
});

describe("changes", () => {
  const reviewFirst = (deal) => [
    deny("update", "review first", deal.status.changes({ from: "draft", exceptTo: "review" })),
  ];
  const states = ["draft", "review", "live", null];

  /** The changes of status that a policy allows, by update and by updateMany. */
  async function allowedBy(policy) {
    const allowed = { update: [], updateMany: [] };
    await deals({});
    for (const [method, list] of Object.entries(allowed)) {
      for (const from of states) {
        for (const status of states) {
          await prisma.deal.updateMany({ data: { status: from, title: "" } });
          await scoped([policy])
            .deal[method]({ where: { id: 1 }, data: { status, title: "New" } })
            .catch((error) => expect(error.status).toBe(403));
          if ((await prisma.deal.count({ where: { title: "New" } })) === 1) list.push(`${from}>${status}`);
        }
      }
    }
    expect(allowed.updateMany).toEqual(allowed.update);
    return allowed.update;
  }
  const every = states.flatMap((from) => states.map((to) => `${from}>${to}`));
  const allowing = (...changes) =>
    authz.policy("Deal", (deal) => [
      allow("view", "x", anyone),
      ...changes.map((change) => allow("update", "x", deal.status.changes(change))),
    ]);

  test("from draft only to review", async () => {
    expect(await allowedBy(openPolicy("Deal", reviewFirst))).toEqual(
      every.filter((one) => !["draft>live", "draft>null"].includes(one)),
    );
  });

  test("allows keep each start with its own end", async () => {
    const policy = allowing({ from: "draft", to: "review" }, { from: "review", to: ["draft", "live"] });
    expect(await allowedBy(policy)).toEqual(["draft>review", "review>draft", "review>live"]);
  });

  test.each([
    [
      { from: ["draft", "review"] },
      ["draft>review", "draft>live", "draft>null", "review>draft", "review>live", "review>null"],
    ],
    [{ to: "live" }, ["draft>live", "review>live", "null>live"]],
  ])("%j", async (change, expected) => {
    expect(await allowedBy(allowing(change))).toEqual(expected);
  });

  describe("an allow lets in no update but the change that it names", () => {
    const retracting = (deal) => allow("update", "retract", deal.status.changes({ from: "live", to: "review" }));
    const viewing = allow("view", "x", anyone);

    test.each([
      ["taking the record over", (deal) => allow("update", "own", deal.title.is("mine")), { title: "mine" }],
      ["another change", (deal) => allow("update", "drafts", deal.status.is("draft")), { status: "draft" }],
      ["any other edit", () => allow("update", "after", anyone).afterOnly(), { title: "New" }],
      [
        "a move",
        (deal) =>
          allow(
            "update",
            "own",
            deal.group.matches((group) => group.id.is(1)),
          ),
        { groupId: 1 },
      ],
      ["a link", (deal) => allow("update", "own", deal.marks.isNotEmpty()), { marks: { create: { id: 1 } } }],
    ])("not %s, which another rule allows once it is done", async (_, other, data) => {
      await prisma.group.create({ data: { id: 1 } });
      await deals({ status: "live" });
      const { deal } = scoped([
        authz.policy("Deal", (row) => [viewing, retracting(row), other(row)]),
        openPolicy("Group"),
        openPolicy("Mark"),
      ]);
      for (const method of data.marks ? ["update"] : ["update", "updateMany"]) {
        expect(await failure(() => deal[method]({ where: { id: 1 }, data }))).toMatchObject({ status: 403 });
      }
      expect(await deal.update({ where: { id: 1 }, data: { status: "review" } })).toMatchObject({ status: "review" });
    });

    test("nor a write to a record whose rule refers to this one", async () => {
      await deals({ status: "live" }, { title: "mine" });
      const rules = (row) => [
        viewing,
        retracting(row),
        allow("update", "own", row.title.is("mine")),
        deny("update", "x", not(not(row.status.changes({ from: "draft" })))),
      ];
      const policy = authz.policy("Deal", rules);
      const marks = authz.policy("Mark", (mark) => [allow("create", "x", mark.pinned.allows(policy, "update"))]);
      const pin = (pinnedId) => scoped([policy, marks]).mark.create({ data: { id: 1, pinnedId } });
      expect(await failure(() => pin(1))).toMatchObject({ status: 403 });
      expect(await pin(2)).toEqual({ id: 1, pinnedId: 2 });
    });
  });

  test("a policy that allows only a change allows nothing to one that refers to it", async () => {
    await deals({});
    const policy = openPolicy("Deal", (deal) => [deny("update", "x", not(deal.status.changes({ from: "draft" })))]);
    const marks = authz.policy("Mark", (mark) => [allow("create", "x", mark.pinned.allows(policy, "update"))]);
    expect(await failure(() => scoped([policy, marks]).mark.create({ data: { id: 1, pinnedId: 1 } }))).toMatchObject({
      status: 403,
    });
  });

  test("beside other conditions", async () => {
    const submitting = (deal) => deal.status.changes({ from: "draft", to: "review" });
    const policy = authz.policy("Deal", (deal) => [
      allow("view", "x", anyone),
      allow("update", "x", any(all(deal.limit.is(1), submitting(deal)), deal.status.changes({ from: "review" }))),
      deny("update", "x", all(deal.limit.is(1), any(deal.status.changes({ to: "live" }), deal.status.isNull()))),
    ]);
    expect(await allowedBy(policy)).toEqual(["draft>review", "review>draft"]);
  });

  test("nothing but the scoped client can answer it for a changed record", () => {
    const changed = openPolicy("Deal", reviewFirst).bind({}).afterChange();
    expect(() => changed.can("update", { status: "live" })).toThrow('needs "status before the update"');
    expect(() => changed.where("update")).toThrow('No filter can tell how an update changes "status".');
  });

  test("under not()", async () => {
    const policy = openPolicy("Deal", (deal) => [
      deny("update", "x", not(deal.status.changes({ from: "draft", to: "review" }))),
    ]);
    expect(await allowedBy(policy)).toEqual(["draft>review"]);
  });

  test("before an update, a check says whether one could pass", async () => {
    await deals({}, { status: "live" });
    const can = async (policy) =>
      (await scoped([policy]).deal.findMany({ can: ["update"], orderBy })).map((row) => row.can.update);
    expect(await can(openPolicy("Deal", reviewFirst))).toEqual([true, true]);
    expect(await can(allowing({ from: "draft" }))).toEqual([true, false]);
    expect(await can(allowing({ to: "draft" }))).toEqual([false, true]);
  });

  test("each row of an updateMany is held to its own earlier value", async () => {
    await deals({ status: "review" }, {});
    const error = await failure(() =>
      scoped([openPolicy("Deal", reviewFirst)]).deal.updateMany({ data: { status: "live" } }),
    );
    expect(error.message).toBe('Refused because its status changes from "draft" to anything but "review".');
  });

  test("an update of another column, or of a link, is no such change", async () => {
    await deals({});
    for (const data of [{ title: "New" }, { marks: { create: { id: 1 } } }]) {
      const update = (policy) => scoped([policy, openPolicy("Mark")]).deal.update({ where: { id: 1 }, data });
      expect(await failure(() => update(allowing({ from: "draft" })))).toMatchObject({ status: 403 });
      expect(await update(openPolicy("Deal", reviewFirst))).toMatchObject({ id: 1 });
    }
  });

  test("it works on a column that only the database compares", async () => {
    await deals({ price: 1 }, { price: 2 });
    const { deal } = scoped([
      openPolicy("Deal", (row) => [deny("update", "x", row.price.changes({ from: 1, to: 5 }))]),
    ]);
    expect(await failure(() => deal.update({ where: { id: 1 }, data: { price: 5 } }))).toMatchObject({ status: 403 });
    expect(await deal.update({ where: { id: 2 }, data: { price: 5 } })).toMatchObject({ id: 2 });
  });

  const leaving = (deal) => deal.status.changes({ from: "draft" });
  test.each([
    ...["view", "create", "delete"].map((action) => [
      (deal) => deny(["update", action], "x", leaving(deal)),
      "decided only after an update",
    ]),
    [(deal) => deny("update", "x", leaving(deal)).beforeOnly(), "decided only after an update"],
    [
      (deal) =>
        deny(
          "update",
          "x",
          deal.group.matches((group) => group.deals.some(leaving)),
        ),
      "can't be used on a related one",
    ],
    ...[{}, { from: [] }, { from: "a", to: [] }, { exceptTo: "a" }, { from: "a", to: "b", exceptTo: "c" }].map(
      (change) => [(deal) => deny("update", "x", deal.status.changes(change)), 'changes() on "status" takes'],
    ),
    [(deal) => deny("update", "x", deal.status.changes({ from: "a", to: undefined })), "with a missing value"],
  ])("a rule that could never work is refused when it is defined: %#", (rule, message) => {
    expect(() => openPolicy("Deal", (deal) => [rule(deal)])).toThrow(message);
  });
});

test.each([
  [(deal) => deal.bytes.lte(10n ** 18n), "its bytes is at most 1000000000000000000."],
  [(deal) => deal.price.in([new Prisma.Decimal("9.50"), 10]), "its price is one of 9.5, 10."],
  [(deal) => deal.price.gt("9.5"), "its price is above 9.5."],
  [(deal) => deal.price.lte(deal.budget), "its price is at most its budget."],
  [(deal) => not(deal.title.is(deal.status)), "its title isn't the same as its status."],
  [(deal) => deal.paidAt.lt(deal.dueAt), "its paid date is before its due date."],
  [(deal) => deal.status.changes({ from: ["a", "b"], to: "c" }), 'its status changes from "a" or "b" to "c".'],
  [(deal) => not(deal.status.changes({ to: "c" })), `its status doesn't change to "c".`],
  [
    (group) => group.orAnyDescendant((below) => below.leadId.isNull()),
    "for it or one below it, it has no lead.",
    "Group",
  ],
  [
    (group) => not(group.orAnyDescendant((below) => below.leadId.isNull())),
    "for it and every one below it, it has a lead.",
    "Group",
  ],
])("each has a sentence: %#", (when, expected, model) => {
  expect(sentence(when, model)).toBe(expected);
});

test("a new record that a later step of its own call changes is returned as it is then", async () => {
  const db = scoped([openPolicy("Deal"), openPolicy("Group"), openPolicy("Mark")]);
  const pins = {
    create: { id: 1, deals: { create: { id: 2, group: { create: { id: 1, deals: { connect: { id: 1 } } } } } } },
  };
  expect(await db.deal.create({ data: { id: 1, pins } })).toMatchObject({ groupId: 1 });
});
