import { beforeEach, describe, expect, test } from "vitest";
import { all, allow, any, anyone, createAuthz, deny, fact, not } from "@/lib/authz";
import { rebuildPaths } from "@/lib/authz-prisma";
import { effectsOf, possibleEffects, referencedColumns } from "@/lib/authz-prisma/referential-actions";
import { authz, isPostgres, mine, openPolicy, prisma, schema, scoped, statusOf, store } from "./unusual";
import { watched } from "./watched";

// The edges of referential-actions.test.ts: which rows a write reaches, and which of them count.

beforeEach(() => store({ unit: [{ id: 1 }], team: [{ id: 1 }, { id: 2, secret: true }, { id: 3 }] }));

const readOnly = (model, rules) => authz.policy(model, (row) => [allow("view", "anyone", anyone), ...rules(row)]);
const isSecret = (row) => row.team.matches((team) => team.secret.is(true));
const isOutsider = fact("you are an outsider", () => false);
const teams = (...policies) => scoped([...policies, openPolicy("Team")]).team;
const [second, third] = [{ where: { id: 2 } }, { where: { id: 3 } }];

describe("by the schema", () => {
  const reached = (cause) => possibleEffects(schema, cause).map(({ model, cut }) => (cut ? `${model}.${cut}` : model));

  test("a delete reaches what cascades or is cut, and nothing that restricts it", () => {
    expect(reached({ model: "Team" })).toEqual(["Memo.team", "Slip", "Ticket.team"]);
  });

  test("a change reaches only what points at one of its columns", () => {
    expect(referencedColumns(schema.models.Team)).toEqual(["code", "code"]);
    expect(reached({ model: "Team", columns: ["name", "code"] })).toEqual(["Slip", "Card.team"]);
    expect(reached({ model: "Team", columns: ["name"] })).toEqual([]);
  });

  test("a required relation restricts by default", () => {
    const { Slip } = schema.models;
    const team = { ...Slip.relations.team, onDelete: undefined };
    const plain = { models: { ...schema.models, Slip: { ...Slip, relations: { team } } } };
    expect(possibleEffects(plain, { model: "Team" }).map(({ model }) => model)).toEqual(["Memo", "Ticket"]);
  });
});

test("the rows that are found are keys of others than the named ones, and only those that matter", async () => {
  await store({ unit: [{ id: 2, parentId: 1 }], team: [{ id: 4, unitId: 2 }] });
  await prisma.unit.update({ where: { id: 1 }, data: { parentId: 2 } });
  await store({ memo: [{ id: 1, teamId: 4 }] });
  const effects = await effectsOf(
    prisma,
    schema,
    { model: "Unit", rows: [{ id: 1 }] },
    ({ model }) => model === "Team",
  );
  expect(effects).toEqual([
    { model: "Unit", rows: [{ id: 2 }] },
    { model: "Team", rows: [{ id: 4 }] },
  ]);
});

describe("another deny rule that closes a record which has lost its link", () => {
  beforeEach(() => store({ memo: [{ id: 1, teamId: 2 }] }));
  const withRule = (actions, other) =>
    teams(
      readOnly("Memo", (memo) => [
        deny(actions, "x", all(isSecret(memo), isOutsider)),
        other(memo.teamId.isNull(), memo),
      ]),
    );

  test.each([
    ["by its column", (gone) => deny("delete", "y", gone)],
    ["by its relation", (_, memo) => deny("delete", "y", not(isSecret(memo)))],
    ["by comparing its column", (_, memo) => deny("delete", "y", not(memo.teamId.in([1, 2])))],
  ])("lets the write go ahead, %s", async (_, other) => {
    expect(await withRule(["create", "delete"], other).delete(second)).toMatchObject({ id: 2 });
  });

  test("doesn't cover a record that is given another link", async () => {
    await store({ ticket: [{ id: 1, teamId: 2 }] });
    const rules = (ticket) => [deny("view", "x", isSecret(ticket)), deny("view", "y", not(isSecret(ticket)))];
    expect(await statusOf(() => teams(readOnly("Ticket", rules)).delete(second))).toBe(409);
  });

  test("doesn't cover a rule whose link is further away", async () => {
    await store({ reply: [{ id: 1, memoId: 1 }] });
    const rules = (reply) => [deny("view", "x", reply.memo.matches(isSecret)), deny("view", "y", anyone)];
    expect(await statusOf(() => teams(readOnly("Reply", rules)).delete(second))).toBe(409);
  });

  test.each([
    ["closes another action", ["delete", "update"], (gone) => deny("delete", "y", gone)],
    ["closes only a field", "delete", (gone) => deny("delete", "y", gone).on("title")],
    ["closes it only to some", "delete", (gone) => deny("delete", "y", all(gone, isOutsider))],
    ["reads another column, which may change", "delete", (_, memo) => deny("delete", "y", not(memo.title.is("z")))],
    ["reads another relation", "delete", (_, memo) => deny("delete", "y", not(memo.tags.isNotEmpty()))],
    ["is an allow", "delete", () => allow("delete", "y", anyone)],
  ])("doesn't if it %s", async (_, actions, other) => {
    expect(await statusOf(() => withRule(actions, other).delete(second))).toBe(409);
  });
});

test.each([
  [
    "a column of the same name on another model",
    (reply) =>
      reply.memo.matches((memo) =>
        memo.tags.some((tag) => tag.labels.some((label) => label.staff.matches((one) => one.teamId.is(2)))),
      ),
  ],
  ["an unrelated link", (reply) => reply.memo.matches((memo) => memo.tags.some((tag) => tag.labels.isNotEmpty()))],
  ["a foreign key that becomes null", (reply) => reply.memo.matches((memo) => any(memo.teamId.isNull(), isOutsider))],
])("a deny on %s costs no query", async (_, when) => {
  await store({ memo: [{ id: 1, teamId: 3 }], reply: [{ id: 1, memoId: 1 }] });
  const methods = [];
  const replies = readOnly("Reply", (reply) => [deny("delete", "x", all(when(reply), reply.id.is(9)))]);
  const client = watched(prisma, ({ method }) => methods.push(method));
  expect(await scoped([replies, openPolicy("Team")], {}, client).team.deleteMany(third)).toEqual({ count: 1 });
  expect(methods).toEqual(["deleteMany"]);
});

test("seeing a record isn't enough to lift its rule, when both depend on its columns", async () => {
  await store({ memo: [{ id: 1, teamId: 2, title: "Mine" }] });
  const memos = authz.policy("Memo", (memo) => [
    allow(["view", "delete"], "titled", memo.title.is("Mine")),
    allow("update", "finished", memo.draft.is(false)),
    deny("delete", "secret team", isSecret(memo)),
  ]);
  expect(await statusOf(() => teams(memos).delete(second))).toBe(409);
  await prisma.memo.updateMany({ data: { draft: false } });
  expect(await teams(memos).delete(second)).toMatchObject({ id: 2 });
});

test("a key change that cuts a link counts a deny that depends on the caller", async () => {
  await store({ card: [{ id: 1, teamCode: "t2" }] });
  const rules = (card) => [
    deny(
      "view",
      "x",
      card.team.matches((team) => team.id.is(mine("bannedFrom"))),
    ),
  ];
  expect(await statusOf(() => teams(readOnly("Card", rules)).update({ ...second, data: { code: "new" } }))).toBe(409);
});

test("a key change counts even if it happens to one row of several", async () => {
  await store({ card: [{ id: 1, teamCode: "t2" }] });
  const team = {
    async updateMany(args) {
      await this.$parent.team.update({ ...second, data: { code: "new" } });
      return this.$parent.team.updateMany(args);
    },
  };
  const policies = [readOnly("Card", (card) => [deny("view", "x", isSecret(card))]), openPolicy("Team")];
  const db = scoped(policies, {}, prisma.$extends({ model: { team } }));
  expect(await statusOf(() => db.team.updateMany({ data: { name: "New" } }))).toBe(409);
});

test("a rule on a relation to its own model is lifted from the row that stays", async () => {
  await store({
    owner: [{ id: 1 }, { id: 2 }],
    folder: [
      { id: 1, ownerId: 1 },
      { id: 2, ownerId: 2, parentId: 1, locked: true },
    ],
  });
  const rules = (folder) => [
    deny(
      "view",
      "x",
      folder.children.some((child) => child.locked.is(true)),
    ),
  ];
  const db = scoped([readOnly("Folder", rules), openPolicy("Owner")]);
  expect(await statusOf(() => db.owner.delete(second))).toBe(409);
});

test("SetDefault puts at risk only the default record, and only if a matching row joins it", async () => {
  await store({ ticket: [2, 3].map((id) => ({ id, teamId: id })), team: [{ id: 4 }], memo: [{ id: 4, teamId: 4 }] });
  const lacks = (memo) =>
    not(memo.team.matches((team) => team.tickets.some((ticket) => all(ticket.id.is(2), isOutsider))));
  const db = teams(readOnly("Memo", (memo) => [deny("delete", "x", lacks(memo))]));
  await store({ ticket: [{ id: 9, teamId: 4 }] });
  const mayLack = teams(
    readOnly("Memo", (memo) => [
      deny(
        "delete",
        "x",
        not(memo.team.matches((team) => team.tickets.some((one) => all(one.id.gt(1), one.id.lt(mine("n")))))),
      ),
    ]),
  );
  expect(await mayLack.delete(third)).toMatchObject({ id: 3 });
  await store({ memo: [{ id: 1, teamId: 1 }] });
  expect(await statusOf(() => db.delete(second))).toBe(409);
});

test("whoever may update a record needs to be allowed its foreign key, but not its tenant or a related record's column", async () => {
  await store({ slip: [{ id: 1, teamCode: "t2" }], memo: [{ id: 1, teamId: 2 }], reply: [{ id: 1, memoId: 1 }] });
  const tenants = createAuthz({ tenant: { column: "teamId", is: mine("team") } }).withSchema(schema);
  const memos = tenants.policy("Memo", (memo) => [
    allow("view", "x", anyone),
    allow("update", "y", anyone).on("title"),
    deny("delete", "z", isSecret(memo)),
  ]);
  const viewless = authz.policy("Reply", (reply) => [
    allow("update", "x", anyone),
    deny("delete", "y", reply.memo.matches(isSecret)),
  ]);
  const remove = (policy) => scoped([policy, openPolicy("Team")], { team: 2 }).team.delete(second);
  expect(await statusOf(() => remove(viewless))).toBe(409);
  expect(await remove(memos)).toMatchObject({ id: 2 });
});

test("a code that an extension changes is checked too", async () => {
  await store({ slip: [{ id: 1, teamCode: "t2" }] });
  const slips = readOnly("Slip", (slip) => [deny("view", "x", slip.teamCode.is("t2"))]);
  const recoding = ({ args, query }) => query({ ...args, data: { code: "new" } });
  const client = prisma.$extends({ query: { team: { update: recoding } } });
  const write = () => scoped([slips, openPolicy("Team")], {}, client).team.update({ ...second, data: { name: "New" } });
  expect(await statusOf(write)).toBe(409);
});

describe("in a hierarchy", () => {
  // Folders 1 > 2 > 3 > 4 and 1 > 5 > 6. Owner 2 has folders 2 and 3.
  beforeEach(async () => {
    const parents = [null, 1, 2, 3, 1, 5];
    const folder = parents.map((parentId, at) => ({ id: at + 1, parentId, ownerId: [1, 2].includes(at) ? 2 : 1 }));
    await store({ owner: [{ id: 1 }, { id: 2 }], folder });
    await rebuildPaths(prisma, schema, "Folder");
  });
  const hiding = (when, client) =>
    scoped(
      [readOnly("Folder", (folder) => [deny("delete", "x", all(when(folder), isOutsider))]), openPolicy("Owner")],
      {},
      client,
    ).owner;
  const below = (id) => (folder) => folder.orAnyAncestor((above) => above.id.is(id));

  test.each([
    ["the other branch", (folder) => all(below(1)(folder), folder.id.gt(4))],
    ["the orphan's path to itself", below(4)],
    ["a folder that was never above it", (folder) => any(below(5)(folder), folder.id.is(4))],
  ])("a cascade lifts nothing from %s", async (_, when) => {
    expect(await hiding(when).delete(second)).toEqual({ id: 2 });
  });

  test("only the orphans have their paths rewritten, and nothing is looked up for a direct delete", async () => {
    const statements = [];
    const counting = (client) =>
      new Proxy(client, {
        get(_, name) {
          if (name === "$transaction") return (work) => client.$transaction((inner) => work(counting(inner)));
          return name === "$executeRaw" ? (sql) => (statements.push(sql), client.$executeRaw(sql)) : client[name];
        },
      });
    await scoped([openPolicy("Owner")], {}, counting(prisma)).owner.delete(second);
    expect(statements.filter(({ sql }) => sql.includes("DELETE"))).toHaveLength(1);

    const methods = [];
    const client = watched(prisma, ({ method }) => methods.push(method));
    await scoped([openPolicy("Folder")], {}, client).folder.delete({ where: { id: 6 } });
    // One list is of its children. On PostgreSQL, the lock also lists the rows above it.
    expect(methods.filter((method) => method === "findMany")).toHaveLength(isPostgres ? 2 : 1);
  });

  test("a new row is judged by its own ancestors, and no others", async () => {
    const { folder } = scoped([
      openPolicy("Folder", (one) => [deny("create", "x", below(5)(one))]),
      openPolicy("Owner"),
    ]);
    expect(await statusOf(() => folder.create({ data: { id: 7, ownerId: 1, parentId: 6 } }))).toBe(403);
    expect(await folder.create({ data: { id: 7, ownerId: 1, parentId: 4 } })).toMatchObject({ id: 7 });
    const nested = openPolicy("Folder", (one) => [deny("create", "x", one.ancestors.isNotEmpty())]);
    expect(
      await statusOf(() =>
        scoped([nested, openPolicy("Owner")]).folder.create({ data: { id: 8, ownerId: 1, parentId: 4 } }),
      ),
    ).toBe(403);
  });

  test("a row without paths can't be made its own parent", async () => {
    await store({ folder: [{ id: 7, ownerId: 1 }] });
    expect(
      await statusOf(() => scoped([openPolicy("Folder")]).folder.update({ where: { id: 7 }, data: { parentId: 7 } })),
    ).toBe(409);
  });

  test("an extension can't move a row unseen", async () => {
    const moving = ({ args, query }) => query({ ...args, data: { ...args.data, parentId: 6 } });
    const client = prisma.$extends({ query: { folder: { update: moving, create: moving } } });
    const db = (rules) => scoped([openPolicy("Folder", rules), openPolicy("Owner")], {}, client).folder;
    const named = /sets Folder\.parentId, which a rule or a hierarchy follows/;
    await expect(db().update({ where: { id: 4 }, data: { name: "New" } })).rejects.toThrow(named);
    const data = { id: 7, ownerId: 1 };
    await expect(db((one) => [deny("create", "x", below(5)(one))]).create({ data })).rejects.toThrow(named);
    await db().create({ data });
    expect(await prisma.folderPath.count({ where: { descendantId: 7 } })).toBe(4);
  });
});
