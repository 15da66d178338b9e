import { deepStrictEqual } from "node:assert";
import { openPool } from "@/lib/db/postgres-adapter";
import type { PrismaClient } from "@/lib/db/prisma";
import { withCluster } from "@/scripts/database/cluster";
import { type Contender, measure } from "./measure";
import { byHand } from "./queries/by-hand";
import { withDatabase } from "./queries/database";
import { scopedClient } from "./queries/scoped";
import { CALLER, CALLERS, type Enforcer, PRODUCTS, orderOf } from "./queries/workload";
import { zenstack } from "./queries/zenstack";
import { type Table, aim, fasterThan, timings } from "./table";

/** A page of 25 products with their orders and a count of them, among 200,000 orders. */
export async function run(): Promise<Table[]> {
  const onPostgres = async ({ url }: { url: string }): Promise<Table[]> => [
    ...(await on("PostgreSQL", USUAL_ORDERS, url)),
    ...(await on("PostgreSQL", 20, url)),
  ];
  return [...(await on("SQLite", USUAL_ORDERS)), ...(await withCluster(onPostgres))];
}

/** As many for each product as in the other benchmarks of the scoped client. */
const USUAL_ORDERS = 5;

const LISTS = [
  { name: "all their orders", take: undefined },
  { name: "their first three orders", take: 3 },
];

function on(database: string, ordersEach: number, postgres?: string): Promise<Table[]> {
  return withDatabase(postgres, async (prisma, url) => {
    await addOrders(prisma, ordersEach);
    // ZenStack is compared on PostgreSQL, where it has the same driver.
    const pool = postgres ? openPool(url, 1) : undefined;
    try {
      const [plain, others] = [byHand(prisma), pool ? [await zenstack(pool)] : []];
      const tables: Table[] = [];
      for (const { name, take } of LISTS) {
        const measured = await measure(await contenders([scopedClient(prisma), plain, ...others], take));
        // ZenStack sends one statement of its own making, where Prisma's API takes two, or three with `take`.
        const isTarget = take === undefined && ordersEach === USUAL_ORDERS;
        const againstOthers = others.map((other) => fasterThan(measured, other.name, 1));
        const targets = [fasterThan(measured, plain.name, 1), ...(isTarget ? againstOthers : againstOthers.map(aim))];
        tables.push(timings(`Counts on ${database}, with ${ordersEach} orders each: ${name}`, measured, targets));
      }
      return tables;
    } finally {
      await pool?.end();
    }
  });
}

/** Adds 190,000 orders to the usual 10,000. Their products are the newest, so the page shows those. */
async function addOrders(prisma: PrismaClient, ordersEach: number): Promise<void> {
  for (let from = 0; from * ordersEach < 190_000; from += 500) {
    const products = PRODUCTS.slice(0, 500).map((product, at) => ({
      ...product,
      id: `product-x${10_000 + from + at}`,
    }));
    const orders = products.flatMap((product) => Array.from({ length: ordersEach }, () => product));
    await prisma.product.createMany({ data: products });
    await prisma.order.createMany({
      data: orders.map((product, at) => orderOf(product, 1e6 + from * ordersEach + at)),
    });
  }
  await prisma.$executeRaw`ANALYZE`;
}

/** Throws unless all give the same answers. */
async function contenders(enforcers: readonly Enforcer[], take: number | undefined): Promise<Contender[]> {
  for (const caller of CALLERS) {
    const answers: unknown[] = [];
    for (const enforcer of enforcers) {
      answers.push(JSON.parse(JSON.stringify(await enforcer.listWithOrders(caller, take))));
      deepStrictEqual(answers.at(-1), answers[0], `${enforcer.name} differs for ${caller.id} of ${caller.orgId}.`);
    }
  }
  return enforcers.map((enforcer) => ({
    name: enforcer.name,
    run: async (times) => {
      for (let done = 0; done < times; done++) await enforcer.listWithOrders({ ...CALLER }, take);
    },
  }));
}
