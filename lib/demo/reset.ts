import { factsOf } from "@/lib/authz/schema";
import { SetupError } from "@/lib/base/environment";
import { unique } from "@/lib/base/lists";
import { settings } from "@/lib/base/settings";
import { withWritableAuditLog } from "@/lib/db/audit-triggers";
import { schema } from "@/lib/db/generated/authz/schema";
import { prisma, transaction, unscoped } from "@/lib/db/prisma";
import { assertOnlyDemoData, seedDemo } from "./seed";

/** Puts a running demo back as it began, in one transaction. Every session ends. */
export function resetDemo(): Promise<void> {
  return transaction(async () => {
    if (!settings().demo) throw new SetupError("Only the demo can be reset.");
    // This waits for the writes that are under way, and for another reset.
    await prisma().organization.updateMany({ data: { accessVersion: { increment: 1 } } });
    await assertOnlyDemoData();
    await withWritableAuditLog(async () => {
      for (const model of childrenFirst().filter((name) => name !== "Upgrade")) await unscoped(model).deleteMany({});
    });
    await seedDemo();
  });
}

/** Every model, each before those that its foreign keys refer to. */
function childrenFirst(): string[] {
  const withParents = (model: string): string[] => [
    ...Object.values(factsOf(schema, model).relations)
      .filter((relation) => relation.columns.length > 0 && relation.model !== model)
      .flatMap((relation) => withParents(relation.model)),
    model,
  ];
  return unique(Object.keys(schema.models).flatMap(withParents)).reverse();
}
