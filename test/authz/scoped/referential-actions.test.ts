import { beforeEach, describe, expect, test } from "vitest";
import { all, allow, any, anyone, deny, fact, not } from "@/lib/authz";
import { rebuildPaths } from "@/lib/authz-prisma";
import { authz, failure, idsOf, mine, openPolicy, prisma, schema, scoped, statusOf, store } from "./unusual";
import { watched } from "./watched";

// A delete or a key change must not lift a rule from a record that the caller may not update. Team 2 is secret.

beforeEach(() =>
  store({
    unit: [{ id: 1 }, { id: 2, parentId: 1 }],
    team: [{ id: 1 }, { id: 2, secret: true, unitId: 2 }, { id: 3 }],
  }),
);

const readOnly = (model, rules, options = {}) =>
  authz.policy(model, options, (row) => [allow("view", "anyone", anyone), ...rules(row)]);
const isSecret = (row) => row.team.matches((team) => team.secret.is(true));
const hidden = (row) => [deny("view", "secret", isSecret(row))];
const withTeams = (...policies) =>
  scoped([...policies, ...["Team", "Unit", "Tag"].map((model) => openPolicy(model))], { id: 7 });
const remove = (db, id) => db.team.delete({ where: { id } });

describe("SetNull", () => {
  beforeEach(() => store({ memo: [2, 3].map((id) => ({ id, teamId: id })) }));

  test("that would publish a memo is a 409, and one that would not goes ahead", async () => {
    const db = withTeams(readOnly("Memo", hidden));
    expect(await failure(() => remove(db, 2))).toMatchObject({
      status: 409,
      message: 'This would change what the rule "secret" says of a memo that you may not update.',
      details: { rule: "secret" },
    });
    expect(await statusOf(() => db.team.deleteMany())).toBe(409);
    await remove(db, 3);
    expect(await db.team.deleteMany({ where: { secret: false } })).toEqual({ count: 1 });
    expect(await idsOf(db.memo)).toEqual([3]);
  });

  test("is found at the end of a cascade, even one that goes in a circle", async () => {
    await prisma.unit.update({ where: { id: 1 }, data: { parentId: 2 } });
    expect(await statusOf(() => withTeams(readOnly("Memo", hidden)).unit.delete({ where: { id: 1 } }))).toBe(409);
  });

  const isOutsider = fact("you are an outsider", () => false);
  test.each([
    ["an allow with a not", (memo) => [allow("delete", "x", not(isSecret(memo)))]],
    ["a deny on a field", (memo) => [deny("view", "x", isSecret(memo)).on("title")]],
    ["a deny that binds only others", (memo) => [deny("view", "x", all(isSecret(memo), isOutsider))]],
    [
      "a deny that another condition would cover for some",
      (memo) => [deny("view", "x", any(isSecret(memo), isOutsider))],
    ],
    [
      "a deny on the caller's attribute",
      (memo) => [
        deny(
          "view",
          "x",
          memo.team.matches((team) => team.leadId.is(mine("id"))),
        ),
      ],
    ],
    ["a deny on the foreign key", (memo) => [deny("view", "x", memo.teamId.is(2))]],
    ["a deny on having a foreign key", (memo) => [deny("view", "x", not(memo.teamId.isNull()))]],
    ["an allow on having none", (memo) => [allow("delete", "x", memo.teamId.isNull())]],
    ["a deny that refers to a policy", (memo) => [deny("view", "x", memo.team.allows(openPolicy("Team"), "view"))]],
  ])("can't lift %s", async (_, rules) => {
    expect(await statusOf(() => remove(withTeams(readOnly("Memo", rules)), 2))).toBe(409);
  });

  test("can't lift a deny that depends on a computed fact", async () => {
    const rules = (memo) => [deny("delete", "x", all(isSecret(memo), memo.rude.is(true)))];
    expect(await statusOf(() => remove(withTeams(readOnly("Memo", rules, { computed: ["rude"] })), 2))).toBe(409);
  });

  test.each([
    ["an allow that it takes away", (memo) => [allow("delete", "x", any(isSecret(memo), isOutsider))]],
    ["an allow on the foreign key", (memo) => [allow("delete", "x", any(memo.teamId.is(2), isOutsider))]],
    ["a deny that it brings about", (memo) => [deny("view", "x", any(memo.teamId.isNull(), isOutsider))]],
    ["a deny on another column", (memo) => [deny("view", "x", all(memo.draft.is(true), isOutsider))]],
    ["a deny that doesn't hold now", (memo) => [deny("view", "x", all(isSecret(memo), memo.draft.is(false)))]],
    ["a deny that still holds", (memo) => [deny("view", "x", any(isSecret(memo), all(anyone, memo.draft.is(true))))]],
    [
      "a deny about other teams",
      (memo) => [
        deny(
          "view",
          "x",
          any(
            memo.team.matches((team) => team.id.is(3)),
            isOutsider,
          ),
        ),
      ],
    ],
    ["a deny about another relation", (memo) => [deny("view", "x", any(memo.tags.isNotEmpty(), isOutsider))]],
    ["a rule for new records", (memo) => [deny("create", "x", isSecret(memo))]],
    ["a rule for changed records", (memo) => [allow("delete", "x", not(isSecret(memo))).afterOnly()]],
  ])("goes ahead despite %s", async (_, rules) => {
    await remove(withTeams(readOnly("Memo", rules)), 2);
    expect(await prisma.memo.findUnique({ where: { id: 2 } })).toMatchObject({ teamId: null });
  });

  const frozen = (memo) => deny("delete", "secret", isSecret(memo));
  test("goes ahead for someone who may update the memo", async () => {
    await remove(withTeams(openPolicy("Memo", (memo) => [frozen(memo), deny("update", "x", anyone).on("title")])), 2);
    expect(await idsOf(prisma.team)).toEqual([1, 3]);
  });

  test.each([
    ["may not view it", () => openPolicy("Memo", hidden)],
    [
      "may not set its team",
      () => openPolicy("Memo", (memo) => [frozen(memo), deny("update", "x", anyone).on("teamId")]),
    ],
    [
      "may not set the column that the rule reads",
      () =>
        openPolicy("Memo", (memo) => [
          deny("delete", "x", memo.teamId.is(2)),
          deny("update", "x", anyone).on("teamId"),
        ]),
    ],
    ["has no update to be allowed", () => readOnly("Memo", hidden, { actions: ["view"] })],
    [
      "may only by a computed fact",
      () =>
        openPolicy("Memo", (memo) => [frozen(memo), deny("update", "x", memo.rude.is(true))], { computed: ["rude"] }),
    ],
  ])("doesn't for someone who %s", async (_, memos) => {
    expect(await statusOf(() => remove(withTeams(memos()), 2))).toBe(409);
  });

  test.each([
    ["its own steps", (reply) => [deny("view", "x", reply.memo.matches(isSecret))], 409],
    [
      "a deny of a policy that it refers to",
      (reply) => [allow("delete", "x", reply.memo.allows(openPolicy("Memo", hidden), "view"))],
      409,
    ],
    [
      "an allow of a policy that its deny refers to",
      (reply) => [
        deny(
          "view",
          "x",
          reply.memo.allows(
            readOnly("Memo", (memo) => [allow("delete", "y", isSecret(memo))]),
            "delete",
          ),
        ),
      ],
      409,
    ],
  ])("is followed to a record whose rule reads the memo through %s", async (_, rules, status) => {
    await store({ reply: [2, 3].map((id) => ({ id, memoId: id })) });
    const db = withTeams(readOnly("Reply", rules));
    expect(await statusOf(() => remove(db, 2))).toBe(status);
    expect(await remove(db, 3)).toMatchObject({ id: 3 });
  });

  test("costs no query where no rule is at stake", async () => {
    const methods = [];
    const client = watched(prisma, ({ method }) => methods.push(method));
    const memos = readOnly("Memo", (memo) => [allow("update", "x", isSecret(memo)), deny("view", "y", memo.id.is(9))]);
    await scoped([memos, openPolicy("Team")], {}, client).team.deleteMany();
    expect(methods).toEqual(["deleteMany"]);
  });
});

test("SetDefault can't lift a deny", async () => {
  await store({ ticket: [2, 3].map((id) => ({ id, teamId: id })) });
  const db = withTeams(readOnly("Ticket", hidden));
  expect(await statusOf(() => remove(db, 2))).toBe(409);
  const inbox = withTeams(readOnly("Ticket", (ticket) => [allow("delete", "inbox", ticket.teamId.is(1))]));
  expect(await statusOf(() => remove(inbox, 3))).toBe(409);
  await remove(db, 3);
  expect(await prisma.ticket.findUnique({ where: { id: 3 } })).toMatchObject({ teamId: 1 });
});

test("nor can the record that SetDefault points a row at", async () => {
  await store({ ticket: [2, 3].map((id) => ({ id, teamId: id })), memo: [1, 3].map((id) => ({ id, teamId: id })) });
  const unless = (row, where) => [deny("view", "x", not(row.team.matches(where)))];
  const tickets = readOnly("Ticket", (ticket) => unless(ticket, (team) => team.id.is(1)));
  expect(await statusOf(() => remove(withTeams(tickets), 2))).toBe(409);
  const memos = readOnly("Memo", (memo) => unless(memo, (team) => team.tickets.some((ticket) => ticket.id.is(2))));
  expect(await statusOf(() => remove(withTeams(memos), 2))).toBe(409);
  expect(await remove(withTeams(memos), 3)).toMatchObject({ id: 3 });
});

test("a record that is deleted too has nothing to be lifted from it", async () => {
  await store({ slip: [{ id: 1, teamCode: "t2" }] });
  await remove(withTeams(readOnly("Slip", hidden)), 2);
  expect(await prisma.slip.count()).toBe(0);
});

test("Restrict stays Prisma's error", async () => {
  await store({ staff: [{ id: 1, name: "Ann", teamId: 2 }] });
  expect(await failure(() => remove(withTeams(readOnly("Staff", hidden)), 2))).toMatchObject({ code: "P2003" });
});

describe("deleting a tag", () => {
  beforeEach(() =>
    store({
      tag: ["secret", "plain", "secret"].map((name, at) => ({ id: at + 1, name })),
      memo: [{ id: 1, tags: { connect: [{ id: 1 }, { id: 2 }] } }],
      staff: [{ id: 1, name: "Ann" }],
      label: [2, 3].map((id) => ({ id, staffId: 1, tagId: id })),
    }),
  );
  const secret = (tag) => tag.name.is("secret");
  const memos = () => readOnly("Memo", (memo) => [deny("view", "x", memo.tags.some(secret))]);
  const staff = () =>
    readOnly("Staff", (one) => [
      deny(
        "view",
        "x",
        one.labels.some((label) => label.tagId.is(3)),
      ),
    ]);
  const untag = (id) => withTeams(memos(), staff()).tag.delete({ where: { id } });

  test("can't lift a deny through a many-to-many link, or through a row that goes with it", async () => {
    expect(await statusOf(() => untag(1))).toBe(409);
    expect(await statusOf(() => untag(3))).toBe(409);
    expect(await untag(2)).toMatchObject({ id: 2 });
  });

  test("goes ahead only for someone who may change that very link", async () => {
    const editing = (field) =>
      readOnly("Memo", (memo) => [deny("delete", "x", memo.tags.some(secret)), allow("update", "x", anyone).on(field)]);
    const untagAs = (field) => withTeams(editing(field)).tag.delete({ where: { id: 1 } });
    expect(await statusOf(() => untagAs("title"))).toBe(409);
    expect(await untagAs("tags")).toMatchObject({ id: 1 });
  });

  test("goes ahead if another tag keeps the deny in force", async () => {
    await prisma.memo.update({ where: { id: 1 }, data: { tags: { connect: { id: 3 } } } });
    expect(await untag(1)).toMatchObject({ id: 1 });
  });

  test("may end a conflict that only says that a record is in use", async () => {
    const inUse = (actions, refine = (rule) => rule.asConflict()) =>
      withTeams(readOnly("Staff", (one) => [refine(deny(actions, "in use", one.labels.isNotEmpty()))])).tag;
    const where = { id: { in: [2, 3] } };
    expect(await statusOf(() => inUse(["delete", "update"]).deleteMany({ where }))).toBe(409);
    expect(await statusOf(() => inUse("delete", (rule) => rule).deleteMany({ where }))).toBe(409);
    const linked = readOnly("Memo", (memo) => [deny("delete", "x", memo.tags.isNotEmpty()).asConflict()]);
    expect(await statusOf(() => withTeams(linked).tag.deleteMany())).toBe(409);
    expect(await inUse("delete").deleteMany({ where })).toEqual({ count: 2 });
  });

  test("is not like deleting the label itself, which the label's policy decides", async () => {
    const db = withTeams(staff(), openPolicy("Label"));
    await db.label.delete({ where: { id: 3 } });
    expect(await idsOf(db.staff)).toEqual([1]);
  });
});

describe("changing a code that other rows point at", () => {
  const recode = (db, id, code = "new") => db.team.update({ where: { id }, data: { code } });

  test("can't lift a deny on the column that follows it", async () => {
    await store({ slip: [2, 3].map((id) => ({ id, teamCode: `t${id}` })) });
    const db = withTeams(readOnly("Slip", (slip) => [deny("view", "x", slip.teamCode.in(["t2"]))]));
    expect(await statusOf(() => recode(db, 2))).toBe(409);
    expect(await statusOf(() => db.team.updateMany({ where: { id: 2 }, data: { code: "new" } }))).toBe(409);
    await recode(db, 3);
    expect(await prisma.slip.findUnique({ where: { id: 3 } })).toMatchObject({ teamCode: "new" });
  });

  test("can't lift a deny by cutting the link, seen from either end", async () => {
    await store({ card: [{ id: 1, teamCode: "t2" }], memo: [{ id: 1, teamId: 2 }] });
    expect(await statusOf(() => recode(withTeams(readOnly("Card", hidden)), 2))).toBe(409);
    const memos = readOnly("Memo", (memo) => [
      deny(
        "view",
        "x",
        memo.team.matches((team) => team.cards.isNotEmpty()),
      ),
    ]);
    expect(await statusOf(() => recode(withTeams(memos), 2))).toBe(409);
  });

  test("is harmless if the value stays, or if only the team's own column is read", async () => {
    await store({ slip: [{ id: 1, teamCode: "t2" }], memo: [{ id: 1, teamId: 2 }] });
    const slips = readOnly("Slip", (slip) => [deny("view", "x", slip.teamCode.is(mine("code")))]);
    expect(await recode(withTeams(slips), 2, "t2")).toMatchObject({ code: "t2" });
    const memos = readOnly("Memo", (memo) => [
      deny(
        "view",
        "x",
        memo.team.matches((team) => team.code.is("t2")),
      ),
    ]);
    expect(await recode(withTeams(memos, readOnly("Ticket", hidden)), 2)).toMatchObject({ code: "new" });
  });
});

describe("a cascade into the middle of a hierarchy", () => {
  // Folders 1 > 2 > 3 > 4 > 5. Owner 2 has folders 2 and 3.
  beforeEach(async () => {
    await store({
      owner: [1, 2, 3].map((id) => ({ id })),
      folder: [1, 2, 2, 3, 3].map((ownerId, at) => ({ id: at + 1, ownerId, parentId: at || null })),
    });
    await rebuildPaths(prisma, schema, "Folder");
  });
  const paths = async () =>
    (await prisma.folderPath.findMany()).map((one) => `${one.ancestorId}>${one.descendantId}`).sort();
  const owned = () =>
    authz.policy("Folder", (folder) => [
      allow(
        "view",
        "x",
        folder.orAnyAncestor((above) => above.ownerId.is(mine("id"))),
      ),
    ]);

  test.each([
    ["delete", (db) => db.owner.delete({ where: { id: 2 } })],
    ["deleteMany", (db) => db.owner.deleteMany({ where: { id: 2 } })],
  ])("by %s takes the paths with it", async (_, write) => {
    const db = scoped([owned(), openPolicy("Owner")], { id: 1 });
    await write(db);
    expect(await idsOf(db.folder)).toEqual([1]);
    expect(await paths()).toEqual(["1>1", "4>4", "4>5", "5>5"]);
  });

  test("does so even if the folders have no policy", async () => {
    await scoped([openPolicy("Owner")]).owner.delete({ where: { id: 2 } });
    expect(await paths()).toEqual(["1>1", "4>4", "4>5", "5>5"]);
  });

  test("can't lift a lock from the folders below", async () => {
    const locked = (folder) => folder.orAnyAncestor((above) => above.locked.is(true));
    const policies = (rule) => [
      openPolicy("Folder", (folder) => [deny("update", "locked", rule(folder))]),
      openPolicy("Owner"),
    ];
    const removeOwner = (rule) => scoped(policies(rule)).owner.delete({ where: { id: 2 } });
    await prisma.folder.update({ where: { id: 1 }, data: { locked: true } });
    expect(await statusOf(() => removeOwner(locked))).toBe(409);
    expect(await statusOf(() => removeOwner((folder) => all(locked(folder), folder.id.is(5))))).toBe(409);
    await prisma.folder.update({ where: { id: 4 }, data: { locked: true } });
    expect(await removeOwner(locked)).toEqual({ id: 2 });
  });
});
