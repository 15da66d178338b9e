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
import { type Table, fasterThan, timings } from "./table";

/** A page of 25 products with their orders and a count of them, among 200,000 orders. */
export async function run(): Promise<Table[]> {
  return [...(await on("SQLite")), ...(await withCluster(({ url }) => on("PostgreSQL", url)))];
}

const [MORE_PRODUCTS, ORDERS_EACH] = [9500, 20];

const LISTS = [
  { name: "all their orders", take: undefined },
  { name: "their first three orders", take: 3 },
];

function on(database: string, postgres?: string): Promise<Table[]> {
  return withDatabase(postgres, async (prisma, url) => {
    await addOrders(prisma);
    // ZenStack is compared on PostgreSQL, where it has the same driver.
    const pool = postgres ? openPool(url, 1) : undefined;
    try {
      const peers = [byHand(prisma), ...(pool ? [await zenstack(pool)] : [])];
      const tables: Table[] = [];
      for (const { name, take } of LISTS) {
        const measured = await measure(await contenders([scopedClient(prisma), ...peers], take));
        const targets = peers.map((peer) => fasterThan(measured, peer.name, 1));
        tables.push(timings(`Counts at 200,000 orders on ${database}: 25 products with ${name}`, measured, targets));
      }
      return tables;
    } finally {
      await pool?.end();
    }
  });
}

/** Adds 190,000 orders to the usual 10,000. Their products are the newest, so the page shows those. */
async function addOrders(prisma: PrismaClient): Promise<void> {
  for (let from = 0; from < MORE_PRODUCTS; from += 500) {
    const products = PRODUCTS.slice(0, 500).map((product, at) => ({
      ...product,
      id: `product-x${10_000 + from + at}`,
    }));
    const orders = products.flatMap((product) => Array.from({ length: ORDERS_EACH }, () => product));
    await prisma.product.createMany({ data: products });
    await prisma.order.createMany({
      data: orders.map((product, at) => orderOf(product, 1e6 + from * ORDERS_EACH + at)),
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
