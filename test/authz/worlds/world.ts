import fc from "fast-check";
import { openDatabase } from "../database";

// A world is one way to declare and store the models of ./schema.prisma.

export const isPostgres = Boolean(process.env.KEYWARD_TEST_POSTGRES);

const CHOICES = {
  text: isPostgres ? ["plain", "Char", "Citext", "nocase"] : ["plain", "rtrim", "nocase"],
  day: isPostgres ? ["plain", "Date", "Timestamptz"] : ["plain", "datetime()"],
  total: ["default", "generated", "trigger"],
  onDelete: ["SetNull", "Cascade", "SetDefault", "Restrict"],
  onUpdate: ["Cascade", "SetNull"],
  adapterSchema: isPostgres ? [undefined, "two"] : [undefined],
};

/** Each run of four worlds has every choice at least once. */
export function worlds(count, seed) {
  const shuffled = (values) => fc.shuffledSubarray(values, { minLength: values.length });
  const orders = fc.record(
    Object.fromEntries(Object.entries(CHOICES).map(([name, values]) => [name, shuffled(values)])),
  );
  const drawn = fc.sample(orders, { seed, numRuns: Math.ceil(count / 4) });
  return Array.from({ length: count }, (_, at) =>
    Object.fromEntries(
      Object.entries(drawn[Math.floor(at / 4)]).map(([name, values]) => [name, values[(at % 4) % values.length]]),
    ),
  );
}

function modelsOf(world, models) {
  const native = { Char: "@db.Char(8)", Citext: "@db.Citext", Date: "@db.Date", Timestamptz: "@db.Timestamptz(6)" };
  return models
    .replace("// STATE_TYPE", native[world.text] ?? "")
    .replace("// DAY_TYPE", native[world.day] ?? "")
    .replace("// TOTAL_DEFAULT", world.total === "default" ? '@default(dbgenerated("(25 + 25)"))' : "")
    .replace("ON_DELETE", world.onDelete)
    .replace("ON_UPDATE", world.onUpdate);
}

const SET_TOTAL = 'UPDATE "Doc" SET total = 10 * qty WHERE id = NEW.id';

const TRIGGERS = isPostgres
  ? [
      `CREATE FUNCTION total() RETURNS trigger LANGUAGE plpgsql SET search_path FROM CURRENT AS $$ BEGIN ${SET_TOTAL}; RETURN NULL; END $$`,
      'CREATE TRIGGER total AFTER INSERT OR UPDATE OF qty ON "Doc" FOR EACH ROW EXECUTE FUNCTION total()',
    ]
  : ["INSERT", "UPDATE OF qty"].map((on, at) => `CREATE TRIGGER t${at} AFTER ${on} ON "Doc" BEGIN ${SET_TOTAL}; END`);

const PREAMBLE = [
  "CREATE EXTENSION citext SCHEMA public",
  "CREATE COLLATION nocase (provider = icu, locale = 'und-u-ks-level2', deterministic = false)",
];

function tablesOf(world, statements) {
  const edited = statements.map((sql) =>
    sql
      .replace('"state" TEXT', ["rtrim", "nocase"].includes(world.text) ? `$& COLLATE ${world.text}` : "$&")
      .replace('"total" INTEGER', world.total === "generated" ? "$& GENERATED ALWAYS AS (10 * qty) STORED" : "$&")
      .replace('"qty" INTEGER', "$& CHECK (qty >= 0)"),
  );
  return [...(isPostgres ? PREAMBLE : []), ...edited, ...(world.total === "trigger" ? TRIGGERS : [])];
}

const TABLES = ["team", "doc", "tag", "folder", "folderPath"];

export async function openWorld(world) {
  const database = await openDatabase("worlds/schema.prisma", {
    models: (models) => modelsOf(world, models),
    tables: (statements) => tablesOf(world, statements),
    adapterSchema: world.adapterSchema,
  });
  const { prisma } = database;

  async function store(tables) {
    for (const table of TABLES.toReversed()) await prisma[table].deleteMany();
    for (const table of TABLES) {
      const data = tables[table].map((row) =>
        Object.fromEntries(Object.entries(row).filter(([name]) => name !== "total")),
      );
      await prisma[table].createMany({ data });
    }
    if (world.day === "datetime()")
      await prisma.$executeRaw`UPDATE "Doc" SET day = datetime(day) || 'Z' WHERE id % 2 = 1`;
  }

  async function stored() {
    const tables = {};
    for (const table of TABLES) {
      const orderBy = table === "folderPath" ? [{ descendantId: "asc" }, { ancestorId: "asc" }] : { id: "asc" };
      tables[table] = await prisma[table].findMany({ orderBy });
    }
    return tables;
  }
  return { ...database, store, stored };
}
