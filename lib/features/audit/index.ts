import { authorize } from "@/lib/access";
import { actorEmails } from "@/lib/audit/actors";
import { statesOf } from "@/lib/audit/stored";
import { startOfDay } from "@/lib/base/time-zones";
import { type Cell, type Feature, csvResponse, resource } from "@/lib/resources";
import { type DescribedEvent, changesText, describeEvents, describedText } from "./describe";
import { auditExportPolicy, auditPolicy } from "./policy";
import { auditItem, auditQuery } from "./schema";
import { searchEvents } from "./search";

const event = resource(auditPolicy, {
  path: "audit",
  section: true,
  item: auditItem,
  compute: actorEmails,
  link: "subjects",
  show: (row) => ({ actorEmail: row.actorEmail, ...statesOf(row) }),
  label: ({ action }) => action,
  decidesAccess: false,
});

const CSV_COLUMNS: Readonly<Record<string, (event: DescribedEvent) => Cell>> = {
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
  Description: describedText,
  Changes: changesText,
};

export const audit = {
  list: event.list({
    summary: "List audit events, newest first",
    input: auditQuery,
    where: ({ input: { kind, actorId, personId, from, to, timeZone = "UTC" } }) => ({
      AND: [
        kind && { kind },
        actorId && { actorId },
        personId && { subjects: { some: { userId: personId } } },
        from && { at: { gte: startOfDay(from, timeZone) } },
        to && { at: { lt: startOfDay(to, timeZone, 1) } },
      ].filter(Boolean),
    }),
    searchComputed: searchEvents,
    csv: async ({ caller, catalog }, everyItem) => {
      authorize(caller, auditExportPolicy, "export", { orgId: caller.orgId });
      const events = await describeEvents(caller, catalog, await everyItem());
      const rows = events.map((item) => Object.values(CSV_COLUMNS).map((cellOf) => cellOf(item)));
      return csvResponse("audit", Object.keys(CSV_COLUMNS), rows);
    },
  }),
  read: event.read(),
};

export const auditFeature: Feature = { api: Object.values(audit), pages: { "admin/audit": audit.list } };
