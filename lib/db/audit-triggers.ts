import { settings } from "@/lib/base/settings";
import { prisma, transaction } from "./prisma";

export const AUDIT_TABLES = ["AuditEvent", "AuditContext", "AuditSubject"];

/**
 * Lifts the triggers that keep the audit log append-only, for an upgrade or a reset of the demo. They are lifted and put
 * back in one transaction, so nobody else ever finds the log writable.
 */
export function withWritableAuditLog(work: () => Promise<void>): Promise<void> {
  return transaction(async () => {
    const triggers = await switchesOfTriggers();
    for (const { off } of triggers) await prisma().$executeRawUnsafe(off);
    await work();
    for (const { on } of triggers) await prisma().$executeRawUnsafe(on);
  });
}

/** For each trigger, the SQL that lifts it and the SQL that puts it back. */
async function switchesOfTriggers(): Promise<Record<"off" | "on", string>[]> {
  const triggers = AUDIT_TABLES.flatMap((table) =>
    ["update", "delete"].map((verb) => ({ table, name: `${table}_no_${verb}` })),
  );
  if (settings().databaseUrl !== undefined) {
    return triggers.map(({ table, name }) => ({
      off: `ALTER TABLE "${table}" DISABLE TRIGGER "${name}"`,
      on: `ALTER TABLE "${table}" ENABLE TRIGGER "${name}"`,
    }));
  }
  const stored = await prisma().$queryRaw<
    { name: string; sql: string }[]
  >`SELECT name, sql FROM sqlite_master WHERE type = 'trigger'`;
  return stored
    .filter(({ name }) => triggers.some((trigger) => trigger.name === name))
    .map(({ name, sql }) => ({ off: `DROP TRIGGER "${name}"`, on: sql }));
}
