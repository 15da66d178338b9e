import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { all, allow, any, attribute, createAuthz, deny, fact, not } from "@/lib/authz";
import * as arbitrary from "./arbitraries";
import { fill, openDatabase } from "./database";
import { oracle } from "./oracle";
import { ACTIONS, DOC, FIELDS, declare, include } from "./shape";

const seed = Number(process.env.KEYWARD_TEST_SEED ?? 20260325);
const numRuns = Number(process.env.KEYWARD_TEST_RUNS ?? 100);

let database;
beforeAll(async () => void (database = await openDatabase()));
afterAll(() => database?.close());

const mine = (name) => attribute(name, (caller) => caller[name]);
const authz = createAuthz({
  tenant: { column: "orgId", is: mine("orgId") },
  superuser: fact("root", (caller) => caller.root),
  cappedBy: (caller) => caller.viewer ?? null,
});
const docPolicy = (rules) =>
  authz.model("doc").policy({ actions: ACTIONS, fields: FIELDS, columns: declare(DOC), rules });

const ids = (rows) => rows.map(({ id }) => id);
const load = () => database.prisma.doc.findMany({ include: include(DOC), orderBy: { id: "asc" } });
const select = async (where) =>
  ids(await database.prisma.doc.findMany({ where, select: { id: true }, orderBy: { id: "asc" } }));

function toCondition(data, row) {
  switch (data.kind) {
    case "fact":
      return fact(data.name, (caller) => caller[data.name]);
    case "compare":
      return row[data.column][data.operator](data.attribute ? mine(data.attribute) : data.literal);
    case "step":
      return (row[data.relation].some ?? row[data.relation].matches)((related) => toCondition(data.where, related));
    case "not":
      return not(toCondition(data.of, row));
    default:
      return { all, any }[data.kind](...data.of.map((part) => toCondition(part, row)));
  }
}

function toRule({ effect, actions, fields, conflict, when }, row) {
  const whole = { allow, deny }[effect](actions, effect, toCondition(when, row));
  const rule = fields ? whole.on(...fields) : whole;
  return conflict ? rule.asConflict() : rule;
}

/** Checks every answer against the oracle, and returns how much of the caller's tenant the action reaches. */
async function expectAgreement(rules, caller, action, rows) {
  const access = docPolicy((row) => rules.map((rule) => toRule(rule, row))).for(caller);
  const those = (accept) => ids(rows.filter(accept));

  for (const field of [undefined, ...FIELDS]) {
    const expected = those((row) => oracle(rules, caller, action, row, field));
    expect({
      check: those((row) => (field ? access.fields(action, row).has(field) : access.can(action, row))),
      where: await select(access.where(action, field)),
      explain: those((row) => access.explain(action, row, field).allowed),
    }).toEqual({ check: expected, where: expected, explain: expected });
  }

  const allowed = those((row) => oracle(rules, caller, action, row));
  const tenant = those((row) => row.orgId === caller.orgId);
  expect(access.explain(action).allowed).toBe(access.canSome(action));
  if (!access.canSome(action)) expect([allowed, access.canEvery(action)]).toEqual([[], false]);
  if (access.canEvery(action)) expect(allowed).toEqual(tenant);
  if (!access.canSome(action)) return "none";
  if (access.canEvery(action)) return "every";
  return allowed.length > 0 && allowed.length < tenant.length ? "some" : "other";
}

test("every answer agrees with a naive oracle, over random rules, callers and rows", async () => {
  const seen = { none: 0, some: 0, every: 0, other: 0 };
  const question = fc.tuple(arbitrary.rules, arbitrary.callers, fc.constantFrom(...ACTIONS));
  const questions = fc.array(question, { minLength: 1, maxLength: 40, size: "max" });
  const property = fc.asyncProperty(questions, arbitrary.tables, async (asked, tables) => {
    await fill(database.prisma, tables);
    const rows = await load();
    for (const [rules, caller, action] of asked) seen[await expectAgreement(rules, caller, action, rows)]++;
  });
  await fc.assert(property, { seed, numRuns });

  // Agreement would be empty if nearly everything were refused.
  expect(seen.some).toBeGreaterThan(numRuns * 2);
  expect(Math.min(seen.none, seen.every)).toBeGreaterThan(numRuns / 2);
});

describe("where a filter written by hand goes wrong in Prisma", () => {
  const caller = { orgId: "acme", nothing: [], fraction: 1.5 };
  const yes = fact("yes", () => true);
  const no = fact("no", () => false);
  const many = Array.from({ length: 5000 }, (_, at) => at + 2);

  beforeAll(() => {
    const doc = { orgId: "acme", ownerId: "ann", locked: false, madeAt: new Date(0), teamId: 1 };
    return fill(database.prisma, {
      team: [{ id: 1, size: 1 }],
      doc: ["x", "y", null].map((cat, at) => ({ ...doc, id: at + 1, rank: at + 1, cat })),
      share: many.map((id) => ({ id, docId: 2, userId: `user${id}` })),
    });
  });

  const accessIf = (when) => docPolicy((row) => [allow("view", "it", when(row))]).for(caller);

  test.each([
    ["an empty OR within an AND matches nothing", (row) => all(row.rank.gt(0), any()), []],
    ["an OR whose parts all fold away matches nothing", (row) => all(row.rank.gt(0), any(no, no)), []],
    ["NOT of an empty AND matches nothing", () => not(all()), []],
    ["NOT of an AND whose parts all fold away matches nothing", () => not(all(yes, yes)), []],
    ["an undefined attribute matches nothing", (row) => row.ownerId.is(mine("absent")), []],
    ["an OR with a part that always holds matches everything", (row) => any(yes, row.cat.is("x")), [1, 2, 3]],
    ["NOT keeps the null row", (row) => not(row.cat.is("x")), [2, 3]],
    ["NOT on a required column does not mention null", (row) => not(row.rank.is(1)), [2, 3]],
    ["an empty set matches nothing", (row) => row.cat.in(mine("nothing")), []],
    ["NOT of an empty set matches everything", (row) => not(row.cat.in(mine("nothing"))), [1, 2, 3]],
    ["an empty relation has no match", (row) => not(row.shares.some((share) => not(share.userId.is("ann")))), [1, 3]],
    ["a relation with rows is not empty", (row) => row.shares.isNotEmpty(), [2]],
    ["a relation with none is", (row) => not(row.shares.isNotEmpty()), [1, 3]],
    ["5,000 grants work through a relation", (row) => row.shares.some((share) => share.userId.is("user5001")), [2]],
    ["a fraction is not truncated into a wider range", (row) => row.rank.gte(mine("fraction")), []],
    ["a fraction equals no whole number", (row) => row.rank.is(mine("fraction")), []],
  ])("%s", async (_, when, expected) => {
    const access = accessIf(when);
    expect(await select(access.where("view"))).toEqual(expected);
    expect(await database.prisma.doc.count({ where: access.where("view") })).toBe(expected.length);
    expect(ids((await load()).filter((row) => access.can("view", row)))).toEqual(expected);
  });

  test("an undefined literal is an error", () => {
    expect(() => accessIf((row) => row.ownerId.is(undefined))).toThrow("missing value");
  });

  test.each([
    ["in", (row) => row.rank.in(many), 2],
    ["notIn", (row) => not(row.rank.in(many)), 1],
  ])("counting with %s of 5,000 values is right or fails, and is never wrong", async (_, when, expected) => {
    const counted = database.prisma.doc.count({ where: accessIf(when).where("view") });
    expect([expected, "P2029"]).toContain(await counted.catch((error) => error.code));
  });

  test("the filter that refuses all holds beneath AND and OR", async () => {
    const nothing = accessIf(() => no).where("view");
    expect(await select({ AND: [{ id: { gt: 0 } }, nothing] })).toEqual([]);
    expect(await select({ OR: [nothing, { cat: "x" }] })).toEqual([1]);
  });
});
