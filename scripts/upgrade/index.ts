import { prisma } from "@/lib/db/prisma";
import { noteEighteenthBirthdays } from "./adults";
import { addAuditContext } from "./audit-context";
import { cleanStoredEmails } from "./emails";
import { dropDeletedRoles, transferOrphanedRooms } from "./references";
import { traceReportingLines } from "./reporting-lines";
import { refoldSearch } from "./search";
import { narrowWildcards } from "./wildcards";

/**
 * Changes to stored data that SQL alone cannot make on both databases. Each runs once, after the migrations,
 * and is safe to run again if it was cut off. Never rename or remove a released step.
 */
const STEPS: Readonly<Record<string, () => Promise<void>>> = {
  "search without accents": refoldSearch,
  "clean email addresses": cleanStoredEmails,
  "drop deleted roles from invitations": dropDeletedRoles,
  "pass on the rooms of past members": transferOrphanedRooms,
  "trace reporting lines": traceReportingLines,
  "keep wildcards from covering new permissions": narrowWildcards,
  "note eighteenth birthdays": noteEighteenthBirthdays,
  "say whom audit events concern": addAuditContext,
};

export async function upgradeData(): Promise<void> {
  const done = new Set((await prisma().upgrade.findMany()).map(({ name }) => name));
  for (const [name, step] of Object.entries(STEPS).filter(([name]) => !done.has(name))) {
    await step();
    await prisma().upgrade.upsert({ where: { name }, create: { name }, update: {} });
  }
}
