import { settings } from "@/lib/base/settings";
import { connect } from "@/lib/db/connect";
import type { PrismaClient } from "@/lib/db/prisma";
import { migrate } from "@/scripts/database/migrate";
import { createScratchData } from "@/scripts/scratch/data";
import { fill } from "./workload";

/**
 * Gives `work` a filled database, on a PostgreSQL server or else on SQLite. Commits do not wait for the disk,
 * because that wait would hide the differences between the contenders.
 */
export async function withDatabase<Result>(
  postgres: string | undefined,
  work: (prisma: PrismaClient, url: string) => Promise<Result>,
): Promise<Result> {
  const { env, remove } = await createScratchData(postgres);
  const databaseUrl = env.DATABASE_URL && `${env.DATABASE_URL}?options=-c%20synchronous_commit%3Doff`;
  const location = { ...settings(), dataDir: env.KEYWARD_DATA_DIR ?? "", databaseUrl };
  const prisma = connect(location);
  try {
    await migrate(location);
    if (!postgres) await prisma.$executeRaw`PRAGMA synchronous = OFF`;
    await fill(prisma);
    await prisma.$executeRaw`ANALYZE`;
    return await work(prisma, databaseUrl ?? "");
  } finally {
    await prisma.$disconnect();
    await remove();
  }
}
