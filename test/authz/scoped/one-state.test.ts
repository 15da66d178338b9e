import { beforeEach, describe, expect, test } from "vitest";
import { allow, anyone, deny, not } from "@/lib/authz";
import { authz, clientWith, failure, hooks, isPostgres, openPolicy, prisma, scoped, store } from "./unusual";
import { watched } from "./watched";

// Another request commits a write between two statements of one read. The caller leads team 1.

beforeEach(() =>
  store({
    team: [{ id: 1, leadId: 7 }, { id: 2 }],
    staff: [{ id: 1, name: "Ann", salary: 999, teamId: 2 }],
    memo: [{ id: 1, title: "Public", teamId: 1 }],
    reply: [{ id: 1, memoId: 1 }],
  }),
);

const where = { id: 1 };
const isLed = (row) => row.team.matches((team) => team.leadId.is(7));

function afterFirstSelect(write) {
  hooks.afterSelect = () => {
    hooks.afterSelect = undefined;
    return write();
  };
}

const salaries = () => openPolicy("Staff", (staff) => [deny("view", "x", not(isLed(staff))).on("salary")]);
const scrubAndMove = () => prisma.staff.update({ where, data: { salary: 1, teamId: 1 } });

test.runIf(isPostgres)(
  "a field comes from the state that was checked, in a transaction at the default level",
  async () => {
    let calls = 0;
    const meddling = watched(prisma, () => ++calls === 2 && scrubAndMove());
    const rows = await scoped([salaries()], {}, meddling).$transaction((tx) => tx.staff.findMany());
    expect(rows).toMatchObject([{ salary: 1 }]);
  },
);

describe.each([
  ["a plain client", () => prisma],
  ["an extended client", () => prisma.$extends({ query: { $allOperations: ({ args, query }) => query(args) } })],
])("with %s", (_, client) => {
  test("a field comes from the state that was checked", async () => {
    afterFirstSelect(scrubAndMove);
    expect(await scoped([salaries()], {}, client()).staff.findUnique({ where })).toMatchObject({
      salary: 1,
      teamId: 1,
    });
  });

  test("so does the row that authorize returns", async () => {
    afterFirstSelect(scrubAndMove);
    expect(await scoped([salaries()], {}, client()).staff.authorize("view", where)).toMatchObject({ salary: 1 });
  });
});

test.each([
  ["the query", () => [prisma, { omit: { salary: true } }]],
  ["the client", () => [clientWith({ omit: { staff: { salary: true } } }), {}]],
])("so does a result extension's field, when %s omits the column behind it", async (_, setUp) => {
  const [client, args] = setUp();
  const pay = { needs: { id: true, salary: true }, compute: ({ salary }) => salary };
  afterFirstSelect(scrubAndMove);
  const row = await scoped([salaries()], {}, client.$extends({ result: { staff: { pay } } })).staff.findFirst(args);
  expect([row.pay, row.salary]).toEqual([1, undefined]);
});

test("a required relation comes from the state that was checked", async () => {
  await prisma.memo.update({ where, data: { title: "Secret", teamId: 2 } });
  const db = scoped([openPolicy("Reply"), authz.policy("Memo", (memo) => [allow("view", "x", isLed(memo))])]);
  afterFirstSelect(() => afterFirstSelect(() => prisma.memo.update({ where, data: { title: "Scrubbed", teamId: 1 } })));
  expect((await db.reply.findFirst({ include: { memo: true } })).memo).toMatchObject({ title: "Scrubbed" });
});

test("so does a relation whose foreign key may be hidden", async () => {
  const isOpen = (staff) => staff.labels.isNotEmpty();
  const db = scoped([
    openPolicy("Team"),
    openPolicy("Staff", (staff) => [deny("view", "x", not(isOpen(staff))).on("teamId")]),
  ]);
  afterFirstSelect(async () => {
    await prisma.staff.update({ where, data: { teamId: 1 } });
    await store({ tag: [{ id: 1, name: "open" }], label: [{ id: 1, staffId: 1, tagId: 1 }] });
  });
  expect(await db.staff.findFirst({ select: { team: { select: { id: true } } } })).toEqual({ team: { id: 1 } });
});

describe("a parent that was in view a moment ago vouches for nothing", () => {
  const db = () => {
    const memos = authz.policy("Memo", (memo) => [allow("view", "x", isLed(memo))]);
    return scoped([memos, authz.policy("Reply", (reply) => [allow("view", "y", reply.memo.allows(memos, "view"))])]);
  };
  const hide = () =>
    prisma.memo.update({ where, data: { title: "Secret", teamId: 2, replies: { create: { id: 2 } } } });

  test("in a list", async () => {
    afterFirstSelect(hide);
    expect((await db().memo.findFirst({ include: { replies: true } })).replies).toEqual([]);
  });

  test("in a required relation", async () => {
    afterFirstSelect(hide);
    expect((await db().reply.findFirst({ include: { memo: true } })).memo).toBeNull();
  });
});

describe("a deny on a related record", () => {
  const db = () =>
    scoped([
      openPolicy("Staff", (staff) => [
        deny(
          "delete",
          "x",
          staff.team.matches((team) => team.id.is(2)),
        ),
      ]),
    ]);

  test("isn't missed because the row has just been deleted", async () => {
    afterFirstSelect(() => prisma.staff.deleteMany());
    expect(await db().staff.findMany({ can: ["delete"] })).toEqual([]);
  });

  test("isn't missed by authorize either", async () => {
    afterFirstSelect(() => prisma.staff.deleteMany());
    await expect(db().staff.authorize("delete", where)).rejects.toMatchObject({ status: 404 });
  });

  test("is reported with the row that it is about", async () => {
    afterFirstSelect(() => prisma.staff.update({ where, data: { teamId: 1 } }));
    expect(await db().staff.findFirst({ can: ["delete"] })).toMatchObject({ teamId: 1, can: { delete: true } });
  });

  test("that goes away between the check and its explanation lets the caller in", async () => {
    const { staff } = scoped([openPolicy("Staff", (one) => [deny("delete", "x", not(isLed(one)))])]);
    afterFirstSelect(() => afterFirstSelect(() => prisma.team.updateMany({ data: { leadId: 7 } })));
    expect(await staff.authorize("delete", where)).toMatchObject(where);
  });
});

test("a write whose result can't be checked stores nothing", async () => {
  const failing = watched(prisma, ({ method }) => method === "findMany" && Promise.reject(new Error("lost")));
  const policy = openPolicy("Staff", (staff) => [
    deny("view", "x", isLed(staff)).on("salary"),
    deny("view", "y", anyone).on("hash"),
  ]);
  const write = () => scoped([policy], {}, failing).staff.update({ where, data: { name: "New" } });
  expect((await failure(write)).message).toBe("lost");
});
