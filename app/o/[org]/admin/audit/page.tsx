import { whyHidden } from "@/components/controls";
import { CsvLink, DayRangeFilters, Listing } from "@/components/listing";
import { TimeZoneInput } from "@/components/moment";
import { QueryPicker } from "@/components/picker/query-picker";
import { Screen } from "@/components/screen";
import { AUDIT_KINDS } from "@/lib/audit/events";
import { KIND_LABELS } from "@/lib/audit/sentences";
import { Can } from "@/lib/authz-next";
import { audit } from "@/lib/features/audit";
import { describeEvents } from "@/lib/features/audit/describe";
import { formerMembers } from "@/lib/features/audit/former-members";
import { auditExportPolicy } from "@/lib/features/audit/policy";
import { catalog } from "@/lib/features/catalog";
import { page } from "@/lib/guards";
import { Event } from "./event";

export default page(audit.list, async ({ caller, query, load, pickerOptions, linkTo }) => {
  const found = await load(audit.list);
  const list = { ...found, items: await describeEvents(caller, catalog, found.items) };
  const present = await pickerOptions("people", { current: [query.actorId ?? "", query.personId ?? ""] });
  const former = (await formerMembers(caller)).map(({ id, name }) => ({ value: id, label: `${name} (former member)` }));
  const people = { ...present, choices: [...present.choices, ...former] };
  const kinds = AUDIT_KINDS.map((value) => ({ value, label: KIND_LABELS[value] ?? value }));
  return (
    <Screen
      title="Audit log"
      lead="Sign-ins, refusals and changes. Nothing in the app can edit it. A post, a document or other content is named only if you can open it."
      actions={
        <Can decision={auditExportPolicy.for(caller).explain("export")} fallback={whyHidden("Download CSV")}>
          {!found.errors && <CsvLink org={caller.org.slug} path="audit" query={query} />}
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
            <QueryPicker name="personId" label="About" none="Anyone" value={query.personId} {...people} />
            <QueryPicker name="actorId" label="Done by" none="Anyone" value={query.actorId} {...people} />
            <DayRangeFilters query={query} />
            <TimeZoneInput />
          </>
        }
        columns={[{ label: "Event", cell: (event) => <Event event={event} linkTo={linkTo} /> }]}
      />
    </Screen>
  );
});
