import { openPool } from "@/lib/db/postgres-adapter";
import { withCluster } from "@/scripts/database/cluster";
import { withDatabase } from "./queries/database";
import { scopedClient } from "./queries/scoped";
import { INCLUDE, LIST, UPDATE, requireSameAnswers, time } from "./queries/time";
import type { Enforcer } from "./queries/workload";
import { zenstack } from "./queries/zenstack";
import { type Table, fasterThan, timings } from "./table";

/** The scoped client against ZenStack with its policy plugin, on the same PostgreSQL tables. */
export function run(): Promise<Table[]> {
  return withCluster((cluster) =>
    withDatabase(cluster.url, async (prisma, url) => {
      const pool = openPool(url, 1);
      try {
        return await compare(scopedClient(prisma), await zenstack(pool));
      } finally {
        await pool.end();
      }
    }),
  );
}

async function compare(ours: Enforcer, peer: Enforcer): Promise<Table[]> {
  await requireSameAnswers([ours, peer]);
  const tables: Table[] = [];
  for (const work of [LIST, INCLUDE, UPDATE]) {
    const measured = await time(work, [ours, peer]);
    // ZenStack writes its own SQL for an include, and the scoped client leaves that to Prisma. It has no target.
    const targets = work === INCLUDE ? [] : [fasterThan(measured, peer.name, 1)];
    tables.push(timings(`Against ZenStack on PostgreSQL: ${work.name}`, measured, targets));
  }
  return tables;
}
