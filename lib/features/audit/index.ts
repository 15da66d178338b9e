import { authorize } from "@/lib/access";
import { actorEmails } from "@/lib/audit/actors";
import { startOfDay } from "@/lib/base/time-zones";
import { type Cell, type Feature, csvResponse, resource } from "@/lib/resources";
import { auditExportPolicy, auditPolicy } from "./policy";
import { type AuditItem, auditItem, auditQuery } from "./schema";

const event = resource(auditPolicy, {
  path: "audit",
  section: true,
  item: auditItem,
  compute: actorEmails,
  show: ({ actorEmail, before, after }) => ({
    actorEmail,
    before: JSON.parse(before ?? "null") as AuditItem["before"],
    after: JSON.parse(after ?? "null") as AuditItem["after"],
  }),
  label: ({ action }) => action,
  decidesAccess: false,
});

const CSV_COLUMNS: Readonly<Record<string, (event: AuditItem) => Cell>> = {
  Time: ({ at }) => at,
  Kind: ({ kind }) => kind,
  Actor: ({ actorName }) => actorName,
  "Viewing as": ({ asName }) => asName,
  Superuser: ({ superuser }) => (superuser ? "yes" : "no"),
  Action: ({ action }) => action,
  Target: ({ target }) => target,
  Detail: ({ detail }) => detail,
  Before: ({ before }) => before && JSON.stringify(before),
  After: ({ after }) => after && JSON.stringify(after),
  "Actor id": ({ actorId }) => actorId,
  "Actor email": ({ actorEmail }) => actorEmail,
  "Viewing as id": ({ asId }) => asId,
};

export const audit = {
  list: event.list({
    summary: "List audit events, newest first",
    input: auditQuery,
    where: ({ input: { kind, actorId, from, to, timeZone = "UTC" } }) => ({
      AND: [
        kind && { kind },
        actorId && { actorId },
        from && { at: { gte: startOfDay(from, timeZone) } },
        to && { at: { lt: startOfDay(to, timeZone, 1) } },
      ].filter(Boolean),
    }),
    csv: async ({ caller }, everyItem) => {
      authorize(caller, auditExportPolicy, "export", { orgId: caller.orgId });
      const rows = (await everyItem()).map((item) => Object.values(CSV_COLUMNS).map((cellOf) => cellOf(item)));
      return csvResponse("audit", Object.keys(CSV_COLUMNS), rows);
    },
  }),
  read: event.read(),
};

export const auditFeature: Feature = { api: Object.values(audit), pages: { "admin/audit": audit.list } };
