import { AUDIT_TABLES } from "@/lib/db/audit-triggers";
import { disconnect, prisma } from "@/lib/db/prisma";
import { openJournal } from "./journal";
import { BOOKKEEPING, TABLES } from "./tables";

// Each of these works on the database that this process's settings name.

let opened;
const journal = () => (opened ??= openJournal(process.env));

/** Ends this process's connections, so that the database can be removed. */
export async function closeDatabase() {
  await (await opened)?.close();
  await disconnect();
}

/** The statements that empty a table. The audit log's trigger forbids that, so it is lifted for the one statement. */
async function emptying(table) {
  const [empty, trigger] = [`DELETE FROM "${table}"`, `${table}_no_delete`];
  if (!AUDIT_TABLES.includes(table)) return [empty];
  if (process.env.DATABASE_URL) {
    const turn = (state) => `ALTER TABLE "${table}" ${state} TRIGGER "${trigger}"`;
    return [turn("DISABLE"), empty, turn("ENABLE")];
  }
  const [{ sql }] = await (await journal()).rows(`SELECT sql FROM sqlite_master WHERE name = '${trigger}'`);
  return [`DROP TRIGGER "${trigger}"`, empty, sql];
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
    TABLES.flatMap((table) => [
      `DROP TABLE IF EXISTS "${name}_${table}"`,
      `CREATE TABLE "${name}_${table}" AS SELECT * FROM "${table}"`,
    ]),
  );
  return () =>
    catchUp(async () => {
      // On PostgreSQL only a superuser can stop a delete from cascading, so every table is put back there.
      const written = isPostgres ? TABLES : await writtenSince(since);
      const tables = TABLES.filter((table) => written.includes(table));
      return [
        ...(await Promise.all(tables.toReversed().map(emptying))).flat(),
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
  for (const table of TABLES.filter((name) => name !== "AuditEvent" && !BOOKKEEPING.includes(name))) {
    const rows = await prisma().$queryRawUnsafe(`SELECT * FROM "${table}"`);
    const text = (row) =>
      JSON.stringify({ ...row, lastUsedAt: undefined }, (_, value) =>
        typeof value === "bigint" ? Number(value) : value,
      );
    data[table] = rows.map(text).sort();
  }
  data.changesAudited = await prisma().auditEvent.count({ where: { kind: { in: ["change", "access"] } } });
  return data;
}
