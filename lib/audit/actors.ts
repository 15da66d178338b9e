import { inBatches } from "@/lib/base/lists";
import { type AuditEvent, prisma } from "@/lib/db/prisma";

/** The address of each event's actor, who may since have left. An outsider has not given the organization theirs. */
export async function actorEmails(events: readonly AuditEvent[]): Promise<{ actorEmail: string | null }[]> {
  const emails = await loggedEmails(events.flatMap(({ actorId, outsider }) => (outsider ? [] : (actorId ?? []))));
  return events.map(({ actorId, outsider }) => ({ actorEmail: outsider ? null : (emails.get(actorId ?? "") ?? null) }));
}

/** The addresses of people whom the log shows to have been members, which the scoped client doesn't give once they leave. */
export async function loggedEmails(userIds: readonly string[]): Promise<Map<string, string | null>> {
  const select = { id: true, email: true } as const;
  const users = await inBatches(userIds, (some) => prisma().user.findMany({ where: { id: { in: some } }, select }));
  return new Map(users.map(({ id, email }) => [id, email]));
}
