import { PrismaPg } from "@prisma/adapter-pg";
import { PrismaClient as PostgresClient } from "@/lib/db/generated/postgresql/client";
import { openPool } from "@/lib/db/postgres-adapter";
import type { PrismaClient } from "@/lib/db/prisma";
import { withCluster } from "@/scripts/database/cluster";
import { type Contender, type Schedule, measure, ratio } from "./measure";
import { withDatabase } from "./queries/database";
import { CALLER } from "./queries/workload";
import { VISIBLE, WITH_TEN_ORDERS, ordersOf, scopeFor } from "./queries/writes";
import { zenstackClient } from "./queries/zenstack";
import { type Table, atMost, figure, timings } from "./table";

const [OURS, PLAIN] = ["the scoped client", "plain Prisma"];

/** Calls that read or write many rows, against plain Prisma, which checks nothing. */
export async function run(): Promise<Table[]> {
  const onSqlite = await withDatabase(undefined, (prisma) => createMany("SQLite", prisma));
  const onPostgres = await withCluster((cluster) =>
    withDatabase(cluster.url, async (prisma, url) => [
      await statements(url),
      await nested(prisma, url),
      ...(await createMany("PostgreSQL", prisma)),
    ]),
  );
  return [...onSqlite, ...onPostgres];
}

function contender(name: string, work: () => Promise<unknown>): Contender {
  return {
    name,
    run: async (times) => {
      for (let done = 0; done < times; done++) await work();
    },
  };
}

const ONE_A_ROUND: Partial<Schedule> = { rounds: 11, sliceMs: 1 };

async function createMany(database: string, prisma: PrismaClient): Promise<Table[]> {
  const db = scopeFor(prisma);
  const [many, few] = [ordersOf(5000), ordersOf(500)];
  const measured = await measure(
    [
      contender(OURS, () => db().order.createMany(many)),
      contender(PLAIN, () => prisma.order.createMany(many)),
      contender(`${OURS}, 500 rows`, () => db().order.createMany(few)),
    ],
    ONE_A_ROUND,
  );
  const [large, , small] = measured;
  const perRow = large && small ? ratio(large, small) / 10 : NaN;
  const linear = { text: `a row costs at most 1.25× what it does among 500: ${figure(perRow)}×`, met: perRow <= 1.25 };
  return [timings(`createMany of 5,000 rows on ${database}`, measured, [atMost(measured, PLAIN, 3), linear])];
}

async function nested(prisma: PrismaClient, url: string): Promise<Table> {
  const db = scopeFor(prisma);
  const pool = openPool(url, 1);
  try {
    const peer = await zenstackClient(pool);
    const measured = await measure(
      [
        contender(OURS, () => db().product.create(WITH_TEN_ORDERS)),
        contender(PLAIN, () => prisma.product.create(WITH_TEN_ORDERS)),
        contender("ZenStack", () => peer.$setAuth({ ...CALLER }).product.create(WITH_TEN_ORDERS)),
      ],
      { rounds: 51, sliceMs: 100 },
    );
    return timings("A parent with ten nested children, on PostgreSQL", measured, [atMost(measured, PLAIN, 3)]);
  } finally {
    await pool.end();
  }
}

/** Counts what the driver sends, so BEGIN and COMMIT count too, and so does the first look at a table's catalog. */
async function statements(url: string): Promise<Table> {
  let sent = 0;
  const pool = openPool(url, 1).on("connect", (connection) => {
    const query = connection.query.bind(connection) as (...args: unknown[]) => unknown;
    Object.assign(connection, { query: (...args: unknown[]): unknown => (sent++, query(...args)) });
  });
  const prisma = new PostgresClient({ adapter: new PrismaPg(pool) }) as unknown as PrismaClient;
  const db = scopeFor(prisma)();
  const ids = [...VISIBLE.slice(0, 49), "missing"];
  const work = [
    ["`createMany` of 100 rows under one parent", 10, (): Promise<unknown> => db.order.createMany(ordersOf(100))],
    [
      "50 `findUnique` calls at once",
      3,
      (): Promise<unknown> => Promise.all(ids.map((id) => db.product.findUnique({ where: { id } }))),
    ],
  ] as const;
  const counts: [name: string, count: number, limit: number][] = [];
  try {
    for (const [name, limit, query] of work) {
      sent = 0;
      await query();
      counts.push([name, sent, limit]);
    }
  } finally {
    await pool.end();
  }
  return {
    title: "Statements on PostgreSQL",
    header: ["", "statements"],
    rows: counts.map(([name, count]) => [name, String(count)]),
    targets: counts.map(([name, count, limit]) => ({
      text: `${name} in at most ${limit}: ${count}`,
      met: count <= limit,
    })),
  };
}
