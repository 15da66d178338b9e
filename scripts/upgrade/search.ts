import { type Sql, empty, join, raw, sqltag as sql } from "@prisma/client/runtime/client";
import { withoutAccents } from "@/lib/base/search";
import { AUDIT_TABLES, withWritableAuditLog } from "@/lib/db/audit-triggers";
import { prisma, transaction } from "@/lib/db/prisma";
import { readModels } from "../database/schema";

const BATCH = 1000;

interface Column {
  readonly table: string;
  readonly name: string;
  /** The columns of the table's primary key. */
  readonly key: readonly string[];
}

/** Read from the schema, so that a model that someone has added is covered too. */
function searchColumns(): Column[] {
  return [...readModels().matchAll(/^model (\w+) \{(.*?)^\}/gms)].flatMap(([, table = "", body = ""]) => {
    const key = (/@@id\(\[(.*?)\]/.exec(body) ?? /^ *(\w+) .*@id\b/m.exec(body))?.[1]?.split(/, */) ?? [];
    return [...body.matchAll(/^ *(search|\w+Search) +String\b/gm)].map(([, name = ""]) => ({ table, name, key }));
  });
}

/** Takes the accents out of every stored search column, a batch at a time. */
export async function refoldSearch(): Promise<void> {
  for (const column of searchColumns()) {
    let rows = await readBatch(column);
    for (; rows.length > 0; rows = await readBatch(column, rows.at(-1))) {
      const outdated = rows.filter(({ text }) => text !== null && withoutAccents(text) !== text);
      const inTransaction = AUDIT_TABLES.includes(column.table) ? withWritableAuditLog : transaction;
      if (outdated.length > 0) await inTransaction(() => rewrite(column, outdated));
    }
  }
}

type Row = Readonly<Record<string, unknown>> & { readonly text: string | null };

const quoted = (...names: readonly string[]): Sql => raw(names.map((name) => `"${name}"`).join(", "));
const keyOf = ({ key }: Column, row: Row): Sql => join(key.map((name) => row[name] as string));

function readBatch(column: Column, last?: Row): Promise<Row[]> {
  const key = quoted(...column.key);
  const after = last ? sql`WHERE (${key}) > (${keyOf(column, last)})` : empty;
  return prisma().$queryRaw(
    sql`SELECT ${key}, ${quoted(column.name)} AS text FROM ${quoted(column.table)} ${after} ORDER BY ${key} LIMIT ${raw(String(BATCH))}`,
  );
}

async function rewrite(column: Column, rows: readonly Row[]): Promise<void> {
  const [table, name] = [quoted(column.table), quoted(column.name)];
  for (const row of rows) {
    // Only if it is unchanged, as another instance may be serving meanwhile.
    await prisma().$executeRaw(sql`UPDATE ${table} SET ${name} = ${withoutAccents(row.text ?? "")}
      WHERE (${quoted(...column.key)}) = (${keyOf(column, row)}) AND ${name} = ${row.text}`);
  }
}
