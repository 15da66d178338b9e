import { afterAll, beforeEach, expect } from "vitest";
import { allow, anyone, attribute, createAuthz } from "@/lib/authz";
import { createScope } from "@/lib/authz-prisma";

// The database of values.prisma. It is empty at the start of each test.

export const isPostgres = Boolean(process.env.KEYWARD_TEST_POSTGRES);

const models = (text) =>
  isPostgres ? text.replaceAll("// postgresql: ", "") : text.replace(', "relationJoins", "fullTextSearchPostgres"', "");
const VIEW = `CREATE VIEW "Summary" AS SELECT used IS NOT NULL AS "isUsed", status, title, price FROM "Deal"`;
const open = async () =>
  (await import("../database")).openDatabase("scoped/values.prisma", { models, tables: (sql) => [...sql, VIEW] });

// As in world.ts, one database in memory serves every run of mutation testing.
export const { prisma, Prisma, schema, clientWith, close } = await (isPostgres
  ? open()
  : (globalThis.valuesDatabase ??= open()));
afterAll(() => !isPostgres || close());

beforeEach(async () => {
  for (const table of ["deal", "mark", "groupPath", "group"]) await prisma[table].deleteMany();
});

export const ALL = ["view", "create", "update", "delete"];
export const mine = (name) => attribute(`your ${name}`, (caller) => caller[name]);
export const authz = createAuthz().withSchema(schema);

/** A policy that lets anyone do anything, but for the rules given. */
export const openPolicy = (model, rules = () => [], options = {}) =>
  authz.policy(model, options, (row) => [allow(ALL, "anyone", anyone), ...rules(row)]);

export const scoped = (policies, caller = {}, client = prisma) => createScope({ prisma: client, policies })(caller);

/** Stores deals with the ids 1, 2, 3 and so on. */
export async function deals(...rows) {
  for (const [at, row] of rows.entries()) await prisma.deal.create({ data: { id: at + 1, ...row } });
}

export const orderBy = { id: "asc" };
export const idsOf = async (table, where) => (await table.findMany({ where, orderBy })).map(({ id }) => id);

/** What a query throws, once it is shown to have changed nothing. */
export async function failure(query) {
  const everything = () =>
    Promise.all([
      prisma.deal.findMany({ orderBy, include: { marks: true } }),
      prisma.group.findMany({ orderBy, include: { up: true } }),
    ]);
  const before = await everything();
  const error = await query().then(
    () => expect.unreachable("The query was not refused."),
    (thrown) => thrown,
  );
  expect(await everything()).toEqual(before);
  return error;
}
