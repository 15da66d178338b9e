import type { Caller } from "@/lib/auth/caller";
import { unique } from "@/lib/base/lists";
import { startOfDay } from "@/lib/base/time-zones";
import { db } from "@/lib/db";
import { csvResponse, everyPage } from "@/lib/endpoints/csv";
import type { Call } from "@/lib/endpoints/endpoint";
import type { Page } from "@/lib/endpoints/paging";
import { records } from "@/lib/service/records";
import { auditPolicy } from "./policy";
import type { AuditItem, AuditQuery } from "./schema";

export const auditRecords = records({
  policy: auditPolicy,
  load: async (query) => {
    const events = await db().auditEvent.findMany({ ...query });
    // An outsider has not given this organization their address.
    const actorIds = unique(events.flatMap(({ actorId, outsider }) => (outsider ? [] : (actorId ?? []))));
    const actors = await db().user.findMany({ where: { id: { in: actorIds } }, select: { id: true, email: true } });
    const emails = new Map<string | null, string | null>(actors.map(({ id, email }) => [id, email]));
    return events.map((event) => ({
      ...event,
      actorEmail: event.outsider ? null : (emails.get(event.actorId) ?? null),
    }));
  },
  count: (query) => db().auditEvent.count(query),
  label: (event) => event.action,
  show: ({
    at,
    kind,
    action,
    target,
    detail,
    actorId,
    actorName,
    actorEmail,
    asId,
    asName,
    superuser,
    before,
    after,
  }) => ({
    ...{ at: at.toISOString(), kind, action, target, detail, actorId, actorName, actorEmail, asId, asName, superuser },
    before: JSON.parse(before ?? "null") as AuditItem["before"],
    after: JSON.parse(after ?? "null") as AuditItem["after"],
  }),
});

export function listEvents(caller: Caller, { input }: Call<AuditQuery>): Promise<Page<AuditItem>> {
  const { kind, actorId, from, to, timeZone = "UTC" } = input;
  const at = { gte: from && startOfDay(from, timeZone), lt: to && startOfDay(to, timeZone, 1) };
  return auditRecords.list(caller, input, { kind, actorId, at });
}

export async function exportEvents(caller: Caller, call: Call<AuditQuery>): Promise<Response> {
  const events = await everyPage((page) => listEvents(caller, { ...call, input: { ...call.input, ...page } }));
  return csvResponse(
    "audit",
    [
      "Time",
      "Kind",
      "Actor",
      "Viewing as",
      "Superuser",
      "Action",
      "Target",
      "Detail",
      "Before",
      "After",
      "Actor id",
      "Actor email",
      "Viewing as id",
    ],
    events.map((event) => [
      event.at,
      event.kind,
      event.actorName,
      event.asName,
      event.superuser ? "yes" : "no",
      event.action,
      event.target,
      event.detail,
      event.before && JSON.stringify(event.before),
      event.after && JSON.stringify(event.after),
      event.actorId,
      event.actorEmail,
      event.asId,
    ]),
  );
}
