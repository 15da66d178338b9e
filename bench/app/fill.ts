import Database from "libsql";
import pg from "pg";
import { sqliteFile } from "@/lib/db/connect";
import { orgId, userId } from "@/lib/demo/personas";
import type { Server } from "./servers";

// Bulk SQL that reads the same on both databases. Each table gets rows numbered n = 1, 2, 3, …

/** SQL for each column's value in row `n`. */
type Columns = Readonly<Record<string, string>>;

export interface Rows {
  readonly table: string;
  readonly count: number;
  readonly columns: Columns;
}

const PREFIX = "01a00000-0000-7000-8000-";
const PADDING = 100_000_000_000;

/** The id of row `n` in any table. They sort in order, after the demo's own. */
export function idAt(n: number): string {
  return `${PREFIX}${PADDING + n}`;
}

export const idOf = (n: string): string => `'${PREFIX}' || CAST(${PADDING} + ${n} AS TEXT)`;
export const ID = idOf("n");
export const ACME = `'${orgId.acme}'`;
const NARROW = `'${userId.supervisor}'`;
const OTHER = `'${userId.member}'`;
export const TEXT = "'Row ' || n";
export const ROW = { id: ID, orgId: ACME, search: "'ROW ' || n" };

/** The supervisor sees every thousandth row. Where two rules can show them one, each shows half of those. */
const SEEN = "n % 1000 = 0";
const BY_ONE_RULE = "n % 2000 = 0";
const BY_THE_OTHER = "n % 2000 = 1000";
export const when = (condition: string, then: string, otherwise: string): string =>
  `CASE WHEN ${condition} THEN ${then} ELSE ${otherwise} END`;

/** Of statements and messages, the supervisor's share is under the first parent and the rest under the second. */
export const PARENTS = { narrow: idAt(2000), wide: idAt(1) };
const PARENT = when(SEEN, `'${PARENTS.narrow}'`, `'${PARENTS.wide}'`);

/** People who hold the `member` role, in teams of ten but for those who share the supervisor's manager. */
export function members(count: number): Rows[] {
  const member = { orgId: ACME, userId: ID };
  const roleId = `(SELECT id FROM "Role" WHERE "orgId" = ${ACME} AND key = 'member')`;
  return sized(count, {
    User: { id: ID, name: TEXT, search: ROW.search, emailSearch: "''", demo: "true" },
    Membership: { ...member, managerId: when(SEEN, `'${userId.manager}'`, idOf("1 + n / 10")) },
    MemberRole: { ...member, roleId },
  });
}

/** The tables behind every other main list. It needs `members` of the same size. */
export function content(count: number): Rows[] {
  const product = { priceCents: "n", ageRestricted: "false" };
  const order = { ...product, productName: TEXT, quantity: "1" };
  return sized(count, {
    Post: {
      ...ROW,
      title: TEXT,
      body: TEXT,
      status: when(BY_ONE_RULE, "'published'", "'draft'"),
      authorId: when(BY_THE_OTHER, NARROW, OTHER),
    },
    Product: { ...ROW, ...product, name: TEXT, creatorId: OTHER },
    Order: { ...ROW, ...order, placedById: when(SEEN, NARROW, OTHER) },
    Account: { ...ROW, name: TEXT },
    AccountGrant: { orgId: ACME, accountId: ID, userId: when(SEEN, NARROW, ID) },
    Statement: { ...ROW, accountId: PARENT, date: "'2025-01-01'", description: TEXT, amountCents: "n" },
    Room: { ...ROW, name: TEXT, creatorId: OTHER, key: when(BY_THE_OTHER, "'bench'", "NULL") },
    Participant: { orgId: ACME, roomId: ID, userId: when(BY_ONE_RULE, NARROW, ID) },
    Message: { ...ROW, roomId: PARENT, sequence: "n", authorId: OTHER, body: TEXT },
    AuditEvent: { ...ROW, kind: "'change'", action: "'post.create'", target: ID, detail: "''", actorId: OTHER },
  });
}

function sized(count: number, tables: Readonly<Record<string, Columns>>): Rows[] {
  return Object.entries(tables).map(([table, columns]) => ({ table, count, columns }));
}

function insert({ table, count, columns }: Rows): string {
  const names = Object.keys(columns).map((name) => `"${name}"`);
  return `WITH RECURSIVE numbers(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM numbers WHERE n < ${count})
    INSERT INTO "${table}" (${names.join()}) SELECT ${Object.values(columns).join()} FROM numbers`;
}

/** Adds rows to a running demo, or runs plain SQL, and gives the supervisor the key to some rooms. */
export async function fill({ env }: Pick<Server, "env">, tables: readonly (Rows | string)[]): Promise<void> {
  const statements = [
    ...tables.map((rows) => (typeof rows === "string" ? rows : insert(rows))),
    `UPDATE "Membership" SET claims = '[{"type":"key","value":"bench"}]' WHERE "orgId" = ${ACME} AND "userId" = ${NARROW}`,
  ];
  if (env.DATABASE_URL === undefined) {
    const database = new Database(sqliteFile({ dataDir: env.KEYWARD_DATA_DIR ?? "" }), { timeout: 10_000 });
    database.exec(["PRAGMA foreign_keys = OFF", "PRAGMA synchronous = OFF", ...statements].join(";"));
    database.close();
    return;
  }
  const client = new pg.Client(env.DATABASE_URL);
  await client.connect();
  try {
    // The first skips the checks of foreign keys. The last is what autovacuum would soon do by itself.
    for (const sql of ["SET session_replication_role = replica", ...statements, "VACUUM ANALYZE"]) {
      await client.query(sql);
    }
  } finally {
    await client.end();
  }
}
