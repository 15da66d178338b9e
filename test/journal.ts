import { connect } from "./sql";
import { BOOKKEEPING, TABLES, columnsOf } from "./tables";

// Triggers note each row that is written to the test's database, by any process. A write that is rolled back takes its
// note with it. So a test learns which tables have changed from one small query, instead of by reading them all.

/** Whether a write is one that a refused request must not make, as SQL. `same` is the null-safe equality operator. */
function isChange(table, event, same) {
  if (BOOKKEEPING.includes(table)) return "false";
  if (table === "AuditEvent" && event === "INSERT") return "NEW.kind IN ('change', 'access')";
  if (event !== "UPDATE") return "true";
  const columns = columnsOf(table).filter((column) => column !== "lastUsedAt");
  return `NOT (${columns.map((column) => `OLD."${column}" ${same} NEW."${column}"`).join(" AND ")})`;
}

const SQLITE = {
  table: "CREATE TABLE journal (id INTEGER PRIMARY KEY, name TEXT, is_change BOOLEAN)",
  trigger: (table, event) => `
    CREATE TRIGGER "journal_${table}_${event}" AFTER ${event} ON "${table}" BEGIN
      INSERT INTO journal (name, is_change) VALUES ('${table}', ${isChange(table, event, "IS")});
    END`,
};

const POSTGRES = {
  table: "CREATE TABLE journal (id BIGSERIAL PRIMARY KEY, name TEXT, is_change BOOLEAN)",
  trigger: (table, event) => `
    CREATE FUNCTION "journal_${table}_${event}"() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
      INSERT INTO journal (name, is_change) VALUES ('${table}', ${isChange(table, event, "IS NOT DISTINCT FROM")});
      RETURN NULL;
    END $$;
    CREATE TRIGGER "journal_${event}" AFTER ${event} ON "${table}"
      FOR EACH ROW EXECUTE FUNCTION "journal_${table}_${event}"()`,
};

/** Starts a journal in the database that these settings name, and returns a connection that can also read it. */
export async function openJournal(env) {
  const sql = await connect(env);
  const { table, trigger } = env.DATABASE_URL ? POSTGRES : SQLITE;
  const triggers = TABLES.flatMap((name) => ["INSERT", "UPDATE", "DELETE"].map((event) => trigger(name, event)));
  await sql.run(["BEGIN", table, ...triggers, "COMMIT"].join(";"));

  const tablesWhere = async (condition) =>
    (await sql.rows(`SELECT DISTINCT name FROM journal WHERE ${condition} ORDER BY name`)).map(({ name }) => name);
  return {
    ...sql,
    /** The present place in the journal. */
    mark: async () => (await sql.rows("SELECT coalesce(max(id), 0) AS id FROM journal"))[0].id,
    writtenSince: (mark) => tablesWhere(`id > ${mark}`),
    changedSince: (mark) => tablesWhere(`id > ${mark} AND is_change`),
  };
}
