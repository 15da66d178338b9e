import { db, disconnect } from "@/lib/db";
import { openJournal } from "./journal";
import { BOOKKEEPING, TABLES } from "./tables";

// Each of these works on the database that this process's settings name.

/** The audit log is never put back, as nothing can empty it. */
const RESTORED = TABLES.filter((table) => table !== "AuditEvent");

let opened;
const journal = () => (opened ??= openJournal(process.env));

/** Ends this process's connections, so that the database can be removed. */
export async function closeDatabase() {
  await (await opened)?.close();
  await disconnect();
}

/** Copies every table aside, and returns a function that puts back those that have been written to. */
export async function snapshot(name) {
  const { run, mark, writtenSince } = await journal();
  const isPostgres = Boolean(process.env.DATABASE_URL);
  let since;

  /** Runs `statementsOf()` in a transaction. On SQLite its lock keeps any write from slipping in before the mark. */
  async function catchUp(statementsOf) {
    await run(isPostgres ? "BEGIN" : "BEGIN IMMEDIATE");
    try {
      await run((await statementsOf()).join(";"));
      since = await mark();
    } catch (error) {
      await run("ROLLBACK");
      throw error;
    }
    await run("COMMIT");
  }

  await catchUp(() =>
    RESTORED.flatMap((table) => [
      `DROP TABLE IF EXISTS "${name}_${table}"`,
      `CREATE TABLE "${name}_${table}" AS SELECT * FROM "${table}"`,
    ]),
  );
  return () =>
    catchUp(async () => {
      // On PostgreSQL only a superuser can stop a delete from cascading, so every table is put back there.
      const written = isPostgres ? RESTORED : await writtenSince(since);
      const tables = RESTORED.filter((table) => written.includes(table));
      return [
        ...tables.toReversed().map((table) => `DELETE FROM "${table}"`),
        ...tables.map((table) => `INSERT INTO "${table}" SELECT * FROM "${name}_${table}"`),
      ];
    });
}

let restoreSeed;

/** Puts the demo back as it was at the first call. */
export async function reseed() {
  await (restoreSeed ??= await snapshot("seed"))();
}

/** Returns a function that names the tables in which anything but bookkeeping has changed since this call. */
export async function watchChanges() {
  const { mark, changedSince } = await journal();
  const since = await mark();
  return () => changedSince(since);
}

/** Everything stored but for bookkeeping. It reads every table, so prefer `watchChanges` to comparing two of these. */
export async function storedData() {
  const data = {};
  for (const table of RESTORED.filter((name) => !BOOKKEEPING.includes(name))) {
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
