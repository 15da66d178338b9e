import { afterAll, beforeEach, expect } from "vitest";
import { allow, anyone, attribute, createAuthz } from "@/lib/authz";
import { createScope } from "@/lib/authz-prisma";

// The database of unusual.prisma. It is empty at the start of each test.

export const isPostgres = Boolean(process.env.KEYWARD_TEST_POSTGRES);

export const forThisDatabase = (models) => models.replaceAll(`// ${isPostgres ? "postgresql" : "sqlite"}: `, "");

const METER = `UPDATE "Meter" SET level = raw, "teamId" = CASE WHEN raw = 2 THEN 2 ELSE "teamId" END WHERE id = NEW.id`;

function tables(statements) {
  const edited = statements.map((sql) =>
    sql
      .replace('"total" INTEGER', "$& GENERATED ALWAYS AS (10 * qty) STORED")
      .replace('"salary" INTEGER', "$& CHECK (salary > 0)")
      .replace('"the_word" TEXT', "$& COLLATE nocase"),
  );
  if (isPostgres) {
    return [
      "CREATE EXTENSION citext",
      "CREATE COLLATION nocase (provider = icu, locale = 'und-u-ks-level2', deterministic = false)",
      ...edited,
      `CREATE FUNCTION meter() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN ${METER}; RETURN NULL; END $$`,
      `CREATE TRIGGER meter AFTER INSERT OR UPDATE OF raw ON "Meter" FOR EACH ROW EXECUTE FUNCTION meter()`,
    ];
  }
  return [
    ...edited.map((sql) =>
      sql.replace('"state" TEXT', "$& COLLATE RTRIM").replace('"email" TEXT', "$& COLLATE NOCASE"),
    ),
    `CREATE TRIGGER made AFTER INSERT ON "Meter" BEGIN ${METER}; END`,
    `CREATE TRIGGER changed AFTER UPDATE OF raw ON "Meter" BEGIN ${METER}; END`,
  ];
}

const open = async () =>
  (await import("../database")).openDatabase("scoped/unusual.prisma", { models: forThisDatabase, tables });

// As in world.ts, one database in memory serves every run of mutation testing.
export const { prisma, schema, hooks, clientWith, close } = await (isPostgres
  ? open()
  : (globalThis.unusualDatabase ??= open()));
afterAll(() => !isPostgres || close());

/** Parents first. */
const TABLES = "doc item unit team meter staff memo reply slip card ticket tag label owner folder folderPath".split(
  " ",
);

beforeEach(async () => {
  hooks.afterSelect = undefined;
  for (const table of TABLES.toReversed()) await prisma[table].deleteMany();
});

/** `{ team: [{ id: 1 }], … }`, parents first. A team's code follows from its id. */
export async function store(rows) {
  for (const [table, list] of Object.entries(rows)) {
    for (const data of list)
      await prisma[table].create({ data: table === "team" ? { code: `t${data.id}`, ...data } : data });
  }
}

export const ALL = ["view", "create", "update", "delete"];
export const mine = (name) => attribute(name, (caller) => caller[name]);
export const authz = createAuthz().withSchema(schema);

/** A policy that lets anyone do anything, but for the rules given. */
export const openPolicy = (model, rules = () => [], options = {}) =>
  authz.policy(model, options, (row) => [allow(ALL, "anyone", anyone), ...rules(row)]);

export const scoped = (policies, caller = {}, client = prisma) => createScope({ prisma: client, policies })(caller);

export const idsOf = async (table, args) => (await table.findMany(args)).map(({ id }) => id).sort();

async function everyRow() {
  const rows = [];
  for (const table of TABLES) rows.push((await prisma[table].findMany()).map((row) => JSON.stringify(row)).sort());
  return rows;
}

/** What a query throws, once it is shown to have changed nothing. */
export async function failure(query) {
  const before = await everyRow();
  const error = await query().then(
    () => expect.unreachable("The query was not refused."),
    (thrown) => thrown,
  );
  expect(await everyRow()).toEqual(before);
  return error;
}

export const statusOf = async (query) => (await failure(query)).status;
