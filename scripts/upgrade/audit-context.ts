import { actorEmails } from "@/lib/audit/actors";
import { type ContextRows, contextRowsOf, storeContextRows } from "@/lib/audit/context";
import { statesOf } from "@/lib/audit/stored";
import { type AuditEvent, prisma, transaction } from "@/lib/db/prisma";
import { PastRoster } from "./past-roster";

const BATCH = 500;

/**
 * Stores whom each older event concerns, and the names of the time, beside it. No event is changed. It reads each log
 * from the newest event to the oldest, and undoes each change in memory, so that it knows who was in a team back then.
 */
export async function addAuditContext(): Promise<void> {
  for (const { id: orgId } of await prisma().organization.findMany({ select: { id: true } })) {
    const roster = await PastRoster.load(orgId);
    for (let events = await readBatch(orgId); events.length > 0; events = await readBatch(orgId, events.at(-1)?.id)) {
      const emails = await actorEmails(events);
      const rows: ContextRows[] = [];
      for (const [at, stored] of events.entries()) {
        const event = { ...stored, ...statesOf(stored), ...emails[at] };
        roster.at = event.at;
        if (event.context === null) rows.push(await contextRowsOf(event, roster));
        roster.undo(event);
      }
      if (rows.length > 0) await transaction(() => storeContextRows(rows));
    }
  }
}

function readBatch(orgId: string, before?: string): Promise<(AuditEvent & { context: object | null })[]> {
  return prisma().auditEvent.findMany({
    where: { orgId, ...(before && { id: { lt: before } }) },
    include: { context: { select: { eventId: true } } },
    orderBy: { id: "desc" },
    take: BATCH,
  });
}
