import { sqltag as sql } from "@prisma/client/runtime/client";
import { type Client, unextended } from "./client";
import type { Model } from "./model";
import type { Prisma } from "./prisma";

// A Prisma schema says nothing of collations, triggers or generated columns, so the database's own catalog is asked.

export interface StoredTable {
  /** The columns that JavaScript compares just as the database does. */
  readonly exact: ReadonlySet<string>;
  /** A write may change more than it says: the table has a trigger or a generated column, or it is a view. */
  readonly changesItself: boolean;
  /** An insert may change other rows too. */
  readonly hasTrigger: boolean;
}

/** A migration can change a table while the app runs. */
const KEPT_MS = 10_000;

type Kept = Map<string, { readonly table: StoredTable; readonly until: number }>;

const kept = new WeakMap<Client, Kept>();

export async function storedTableOf(prisma: Prisma, model: Model): Promise<StoredTable> {
  const { client, name } = model;
  const known = kept.get(client)?.get(name);
  if (known !== undefined && performance.now() < known.until) return known.table;

  const read = READERS.get(client.provider);
  const table = read
    ? await read(unextended(prisma), model)
    : { exact: new Set<string>(), changesItself: true, hasTrigger: true };
  const tables: Kept = new Map(kept.get(client));
  kept.set(client, tables.set(name, { table, until: performance.now() + KEPT_MS }));
  return table;
}

const READERS = new Map<unknown, (prisma: Prisma, model: Model) => Promise<StoredTable>>([
  ["postgresql", onPostgres],
  ["sqlite", onSqlite],
]);

/** If several schemas have a table of this name, only what is true of them all counts. */
async function onPostgres(prisma: Prisma, { name, facts }: Model): Promise<StoredTable> {
  const rows = await prisma.$queryRaw(sql`
    SELECT a.attname::text AS name,
      bool_and(t.typname = 'uuid') AS uuid,
      bool_and(coalesce(l.collisdeterministic, true) AND (
        t.typtype = 'e' OR t.typname IN ('text', 'varchar', 'bool', 'int2', 'int4')
        OR (t.typname = 'timestamp' AND a.atttypmod BETWEEN 0 AND 3))) AS exact,
      bool_or(a.attgenerated <> '' OR c.relkind <> 'r' OR c.relhasrules OR c.relhassubclass
        OR EXISTS (SELECT FROM pg_catalog.pg_trigger g WHERE g.tgrelid = c.oid AND NOT g.tgisinternal)) AS changes,
      bool_or(c.relkind NOT IN ('r', 'p') OR c.relhasrules OR EXISTS (
        SELECT FROM pg_catalog.pg_trigger g WHERE g.tgrelid = c.oid AND NOT g.tgisinternal AND g.tgtype & 4 > 0
      )) AS triggered
    FROM pg_catalog.pg_class c
    JOIN pg_catalog.pg_attribute a ON a.attrelid = c.oid AND a.attnum > 0
    JOIN pg_catalog.pg_type t ON t.oid = a.atttypid
    LEFT JOIN pg_catalog.pg_collation l ON l.oid = a.attcollation
    WHERE c.relname = ${facts.table ?? name}
    GROUP BY a.attname`);
  const exact = Object.entries(facts.columns).filter(([column, { mapped = column, native }]) =>
    rows.some((row) => row.name === mapped && (native === "Uuid" ? row.uuid : row.exact)),
  );
  return {
    exact: new Set(exact.map(([column]) => column)),
    changesItself: rows.length === 0 || rows.some((row) => row.changes),
    hasTrigger: rows.length === 0 || rows.some((row) => row.triggered),
  };
}

/** SQLite doesn't list a column's collation, so no text is exact in a table that names one. */
async function onSqlite(prisma: Prisma, { name, facts }: Model): Promise<StoredTable> {
  const table = facts.table ?? name;
  const [found] = await prisma.$queryRaw(sql`
    SELECT sql NOT LIKE '%COLLATE%' AS plain,
      EXISTS (SELECT 1 FROM pragma_table_xinfo(${table}) WHERE hidden) AS generated,
      EXISTS (SELECT 1 FROM sqlite_master WHERE type = 'trigger' AND tbl_name = ${table} COLLATE NOCASE) AS triggered
    FROM sqlite_master WHERE type = 'table' AND name = ${table}`);
  const exact = Object.entries(facts.columns).filter(
    ([, { type }]) => type !== "Decimal" && (Number(found?.plain) === 1 || (type !== "String" && type !== "Enum")),
  );
  const hasTrigger = Number(found?.triggered) !== 0;
  const changesItself = hasTrigger || Number(found?.generated) !== 0;
  return { exact: new Set(exact.map(([column]) => column)), changesItself, hasTrigger };
}
