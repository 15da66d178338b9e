import type { ReactNode } from "react";
import { Can } from "@/components/can";
import { CsvLink, DayRangeFilters, Listing } from "@/components/listing";
import { Moment, TimeZoneInput } from "@/components/moment";
import { QueryPicker } from "@/components/picker/query-picker";
import { Badge, Screen } from "@/components/screen";
import { AUDIT_KINDS } from "@/lib/audit/events";
import { unique } from "@/lib/base/lists";
import { audit } from "@/lib/features/audit";
import { auditExportPolicy } from "@/lib/features/audit/policy";
import type { AuditItem } from "@/lib/features/audit/schema";
import { page } from "@/lib/http";

const TONES: Record<string, "bad" | "warn" | undefined> = { refusal: "bad", "sign-in-failure": "bad", access: "warn" };

export default page(audit.list, async ({ caller, query, load, pickerOptions }) => {
  const list = await load(audit.list);
  const actors = await pickerOptions("people", { current: query.actorId });
  const kinds = AUDIT_KINDS.map((value) => ({ value, label: value }));
  return (
    <Screen
      title="Audit log"
      lead="Sign-ins, refusals and changes. Nothing in the app can edit it."
      actions={
        <Can decision={auditExportPolicy.for(caller).explain("export")} label="Download CSV">
          <CsvLink org={caller.org.slug} path="audit" query={query} />
        </Can>
      }
    >
      <Listing
        name="events"
        list={list}
        query={query}
        empty="There are no such events."
        filters={
          <>
            <QueryPicker name="kind" label="Kind" none="Any" value={query.kind} choices={kinds} />
            <QueryPicker name="actorId" label="Who" none="Any" value={query.actorId} {...actors} />
            <DayRangeFilters query={query} />
            <TimeZoneInput />
          </>
        }
        columns={[
          { label: "When", cell: ({ at }) => <Moment at={at} /> },
          { label: "Kind", cell: ({ kind }) => <Badge tone={TONES[kind]}>{kind}</Badge> },
          {
            label: "Who",
            cell: ({ actorId, actorName, actorEmail, asName, superuser }) => (
              <>
                {actorName ?? "Not signed in"}
                {asName && `, viewing as ${asName}`} {superuser && <Badge tone="warn">superuser</Badge>}
                <p translate="no" className="text-xs text-muted">
                  {actorEmail ?? actorId}
                </p>
              </>
            ),
          },
          { label: "What", cell: (event) => <What event={event} /> },
        ]}
      />
    </Screen>
  );
});

function What({ event: { action, target, detail, before, after } }: { event: AuditItem }): ReactNode {
  const shown = (state: AuditItem["before"], name: string): string =>
    state && name in state ? JSON.stringify(state[name]) : "nothing";
  const changed = unique(Object.keys({ ...before, ...after })).filter(
    (name) => shown(before, name) !== shown(after, name),
  );
  return (
    <div className="min-w-64">
      <code className="font-medium">{action}</code> {detail}
      <p className="text-xs text-muted">{target}</p>
      {changed.length > 0 && (
        <details>
          <summary className="text-xs text-accent">Before and after</summary>
          {changed.map((name) => (
            <p key={name} className="mt-1 text-xs wrap-anywhere">
              <strong>{name}</strong> <del className="block text-bad">{shown(before, name)}</del>{" "}
              <ins className="block text-good no-underline">{shown(after, name)}</ins>
            </p>
          ))}
        </details>
      )}
    </div>
  );
}
