import { settings } from "@/lib/base/settings";
import { prisma, transaction } from "@/lib/db/prisma";
import { modelNames } from "./schema";

/** Drops Keyward's own tables and no others. They are dropped rather than emptied, as the audit log cannot be. */
export async function dropEverything(): Promise<void> {
  const postgres = settings().databaseUrl !== undefined;
  await transaction(async () => {
    if (!postgres) await prisma().$executeRaw`PRAGMA defer_foreign_keys = ON`;
    for (const table of [...modelNames().reverse(), "_prisma_migrations"]) {
      await prisma().$executeRawUnsafe(`DROP TABLE IF EXISTS "${table}"${postgres ? " CASCADE" : ""}`);
    }
    if (postgres) await prisma().$executeRaw`DROP FUNCTION IF EXISTS "refuse_audit_change"`;
  });
}
