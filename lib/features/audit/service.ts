import type { Caller } from "@/lib/auth/caller";
import { db } from "@/lib/db";
import { csvResponse, everyPage } from "@/lib/service/csv";
import type { Call } from "@/lib/service/endpoint";
import type { Page } from "@/lib/service/paging";
import { records } from "@/lib/service/records";
import { auditPolicy } from "./policy";
import type { AuditItem, AuditQuery } from "./schema";

export const auditRecords = records({
  policy: auditPolicy,
  load: (query) => db().auditEvent.findMany({ ...query }),
  count: (query) => db().auditEvent.count(query),
  label: (event) => event.action,
  show: ({ at, kind, action, target, detail, actorId, actorName, asId, asName, superuser, before, after }) => ({
    ...{ at: at.toISOString(), kind, action, target, detail, actorId, actorName, asId, asName, superuser },
    before: JSON.parse(before ?? "null") as AuditItem["before"],
    after: JSON.parse(after ?? "null") as AuditItem["after"],
  }),
});

export function listEvents(caller: Caller, { input }: Call<AuditQuery>): Promise<Page<AuditItem>> {
  const { kind, actorId, from, to } = input;
  const at = { gte: from && new Date(`${from}T00:00:00.000Z`), lte: to && new Date(`${to}T23:59:59.999Z`) };
  return auditRecords.list(caller, input, { kind, actorId, at });
}

export async function exportEvents(caller: Caller, call: Call<AuditQuery>): Promise<Response> {
  const events = await everyPage((page) => listEvents(caller, { ...call, input: { ...call.input, ...page } }));
  return csvResponse(
    "audit",
    ["Time", "Kind", "Actor", "Viewing as", "Superuser", "Action", "Target", "Detail", "Before", "After"],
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
    ]),
  );
}
