import { withCluster } from "@/scripts/database/cluster";
import { byHand } from "./queries/by-hand";
import { casl } from "./queries/casl";
import { withDatabase } from "./queries/database";
import { scopedClient } from "./queries/scoped";
import { INCLUDE, LIST, RELATED_UPDATE, UPDATE, requireSameAnswers, time } from "./queries/time";
import { type Table, aim, atMost, fasterThan, timings } from "./table";

/** The scoped client against Prisma with a hand-written filter, and with CASL's. */
export async function run(): Promise<Table[]> {
  return [...(await on("SQLite")), ...(await withCluster(({ url }) => on("PostgreSQL", url)))];
}

function on(database: string, postgres?: string): Promise<Table[]> {
  return withDatabase(postgres, async (prisma) => {
    const [ours, plain, peer] = [scopedClient(prisma), byHand(prisma), casl(prisma)];
    await requireSameAnswers([plain, ours, peer]);
    const tables: Table[] = [];
    for (const work of [LIST, INCLUDE, UPDATE]) {
      const measured = await time(work, [ours, plain, peer]);
      const targets = [atMost(measured, plain.name, 1.1), aim(fasterThan(measured, peer.name, 1))];
      tables.push(timings(`The scoped client on ${database}: ${work.name}`, measured, targets));
    }
    await requireSameAnswers([plain, ours]);
    const related = await time(RELATED_UPDATE, [ours, plain]);
    const title = `The scoped client on ${database}: ${RELATED_UPDATE.name}`;
    return [...tables, timings(title, related, [atMost(related, plain.name, 2.5)])];
  });
}
