import { rebuildPaths } from "@/lib/authz-prisma";
import { schema } from "@/lib/db/generated/authz/schema";
import { prisma } from "@/lib/db/prisma";

/** Managers stay as they were stored, even in a cycle or a chain of more than 64. Only a later change is checked. */
export function traceReportingLines(): Promise<void> {
  return rebuildPaths(prisma(), schema, "Membership");
}
