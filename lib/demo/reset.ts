import { factsOf } from "@/lib/authz/schema";
import { unique } from "@/lib/base/lists";
import { conflict, missing } from "@/lib/base/problem";
import { processWide } from "@/lib/base/process-wide";
import { settings } from "@/lib/base/settings";
import { withWritableAuditLog } from "@/lib/db/audit-triggers";
import { schema } from "@/lib/db/generated/authz/schema";
import { prisma, transaction, unscoped } from "@/lib/db/prisma";
import { hasRealAccounts, seedDemo } from "./seed";

const current = processWide("demo reset", (): { reset?: Promise<void> } => ({}));

/**
 * Puts a running demo back as it began, in one transaction. Every session ends. A second call joins the reset that is
 * under way, which can take longer than a lock is waited for.
 */
export function resetDemo(): Promise<void> {
  current.reset ??= transaction(restore).finally(() => delete current.reset);
  return current.reset;
}

async function restore(): Promise<void> {
  if (!settings().demo) throw missing();
  // This waits for the writes that are under way.
  await prisma().organization.updateMany({ data: { accessVersion: { increment: 1 } } });
  if (await hasRealAccounts()) throw conflict("This database has real accounts, so it was not reset.");
  await withWritableAuditLog(async () => {
    for (const model of childrenFirst().filter((name) => name !== "Upgrade")) await unscoped(model).deleteMany({});
  });
  await seedDemo();
}

/** Every model, each before those that its foreign keys refer to. */
function childrenFirst(): string[] {
  const withParents = (model: string): string[] => [
    ...Object.values(factsOf(schema, model).relations)
      .filter((relation) => relation.foreignKey && relation.model !== model)
      .flatMap((relation) => withParents(relation.model)),
    model,
  ];
  return unique(Object.keys(schema.models).flatMap(withParents)).reverse();
}
