import { db, transaction } from "@/lib/db";
import { readModels } from "@/scripts/database/schema";

const MODELS = new Map([...readModels().matchAll(/^model (\w+) \{(.*?)^\}/gms)].map(([, name, body]) => [name, body]));

/** A table, after those that it refers to. */
function withParents(table) {
  const parents = [...MODELS.get(table).matchAll(/(\w+)\?? +@relation\(.*fields:/g)].map(([, name]) => name);
  return [...parents.filter((name) => name !== table).flatMap(withParents), table];
}

const TABLES = [...new Set([...MODELS.keys()].flatMap(withParents))];

/** The audit log is never put back, as nothing can empty it. */
const RESTORED = TABLES.filter((table) => table !== "AuditEvent");

/** Copies every table aside, and returns a function that puts the copy back. */
export async function snapshot(name) {
  const run = (statements) =>
    transaction(async () => {
      for (const sql of statements) await db().$executeRawUnsafe(sql);
    });
  await run(
    RESTORED.flatMap((table) => [
      `DROP TABLE IF EXISTS "${name}_${table}"`,
      `CREATE TABLE "${name}_${table}" AS SELECT * FROM "${table}"`,
    ]),
  );
  return () =>
    run([
      ...RESTORED.toReversed().map((table) => `DELETE FROM "${table}"`),
      ...RESTORED.map((table) => `INSERT INTO "${table}" SELECT * FROM "${name}_${table}"`),
    ]);
}

let restoreSeed;

/** Puts the demo back as it was at the first call. */
export async function reseed() {
  await (restoreSeed ??= await snapshot("seed"))();
}

/** Everything stored, but for what even a refused request may write: its session, its audit row, a token's last use. */
export async function storedData() {
  const data = {};
  for (const table of TABLES.filter((name) => !["Session", "Throttle", "Submission", "AuditEvent"].includes(name))) {
    const rows = await db().$queryRawUnsafe(`SELECT * FROM "${table}"`);
    const text = (row) =>
      JSON.stringify({ ...row, lastUsedAt: undefined }, (_, value) =>
        typeof value === "bigint" ? Number(value) : value,
      );
    data[table] = rows.map(text).sort();
  }
  data.changesAudited = await db().auditEvent.count({ where: { kind: { in: ["change", "access"] } } });
  return data;
}
