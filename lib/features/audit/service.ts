import { actorEmails } from "@/lib/audit/actors";
import type { Caller } from "@/lib/auth/caller";
import { startOfDay } from "@/lib/base/time-zones";
import { authorize } from "@/lib/endpoints/authorize";
import { csvResponse, everyPage } from "@/lib/endpoints/csv";
import type { Call } from "@/lib/endpoints/endpoint";
import type { Page } from "@/lib/endpoints/paging";
import { records } from "../records";
import { auditExportPolicy, auditPolicy } from "./policy";
import type { AuditItem, AuditQuery } from "./schema";

export const auditRecords = records(auditPolicy, {
  compute: actorEmails,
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
  const wanted = [
    kind && { kind },
    actorId && { actorId },
    from && { at: { gte: startOfDay(from, timeZone) } },
    to && { at: { lt: startOfDay(to, timeZone, 1) } },
  ];
  return auditRecords.list(caller, input, { AND: wanted.filter(Boolean) });
}

export async function exportEvents(caller: Caller, call: Call<AuditQuery>): Promise<Response> {
  authorize(caller, auditExportPolicy, "export", { orgId: caller.orgId });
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
