import { db, transaction } from "@/lib/db";
import { seedDemo } from "@/lib/demo/seed";
import { readModels } from "@/scripts/database/schema";

const TABLES = [...readModels().matchAll(/^model (\w+)/gm)].map(([, name]) => name);

/** Puts the demo back as it began. The audit log stays, as nothing can empty it. */
export async function reseed() {
  await transaction(async () => {
    for (const table of TABLES.toReversed()) {
      if (table !== "AuditEvent") await db().$executeRawUnsafe(`DELETE FROM "${table}"`);
    }
    await seedDemo();
  });
}

/** Everything stored, but for what even a refused request may write: its session, its audit row, a token's last use. */
export async function storedData() {
  const data = {};
  for (const table of TABLES.filter((name) => !["Session", "Throttle", "AuditEvent"].includes(name))) {
    const rows = await db().$queryRawUnsafe(`SELECT * FROM "${table}"`);
    const text = (row) =>
      JSON.stringify({ ...row, lastUsedAt: undefined }, (_, value) =>
        typeof value === "bigint" ? Number(value) : value,
      );
    data[table] = rows.map(text).sort();
  }
  data.changesAudited = await db().auditEvent.count({ where: { kind: { in: ["change", "access"] } } });
  return data;
}
