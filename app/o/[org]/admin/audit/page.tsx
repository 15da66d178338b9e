import type { ReactNode } from "react";
import { choicesOf } from "@/components/form/fields";
import { CsvLink, DayRangeFilters, Filter, Listing } from "@/components/listing";
import { Badge, Screen } from "@/components/screen";
import { AUDIT_KINDS } from "@/lib/audit/events";
import { formatMoment } from "@/lib/base/days";
import { unique } from "@/lib/base/lists";
import { audit } from "@/lib/features/audit";
import type { AuditItem } from "@/lib/features/audit/schema";
import { people } from "@/lib/features/people";
import { page } from "@/lib/guard";

const TONES: Record<string, "bad" | "warn" | undefined> = { refusal: "bad", "sign-in-failure": "bad", access: "warn" };

export default page(audit.list, async ({ caller, query, ask, choices }) => {
  const selects = [
    { name: "kind", label: "Kind", options: AUDIT_KINDS.map((value) => ({ value, label: value })) },
    { name: "actorId", label: "Who", options: choicesOf(await choices(people.names)) },
  ];
  return (
    <Screen
      title="Audit log"
      lead="Sign-ins, refusals and changes. Nothing in the app can edit it."
      actions={<CsvLink org={caller.org.slug} path="audit" query={query} />}
    >
      <Listing
        name="events"
        list={await ask(audit.list)}
        query={query}
        empty="There are no such events."
        filters={
          <>
            {selects.map(({ name, label, options }) => (
              <Filter key={name} label={label}>
                <select name={name} defaultValue={query[name]} className="input">
                  <option value="">Any</option>
                  {options.map((option) => (
                    <option key={option.value} value={option.value}>
                      {option.label}
                    </option>
                  ))}
                </select>
              </Filter>
            ))}
            <DayRangeFilters query={query} />
          </>
        }
        columns={[
          { label: "When", cell: ({ at }) => <span className="whitespace-nowrap">{formatMoment(at)}</span> },
          { label: "Kind", cell: ({ kind }) => <Badge tone={TONES[kind]}>{kind}</Badge> },
          {
            label: "Who",
            cell: ({ actorName, asName, superuser }) => (
              <>
                {actorName ?? "Not signed in"}
                {asName && `, viewing as ${asName}`} {superuser && <Badge tone="warn">superuser</Badge>}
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
