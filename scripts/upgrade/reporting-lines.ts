import { rebuildPaths } from "@/lib/authz-prisma";
import { db } from "@/lib/db";
import { schema } from "@/lib/db/generated/authz/schema";

/** Managers stay as they were stored, even in a cycle or a chain of more than 64. Only a later change is checked. */
export function traceReportingLines(): Promise<void> {
  return rebuildPaths(db(), schema, "Membership");
}
