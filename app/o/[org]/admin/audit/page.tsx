import { whyHidden } from "@/components/controls";
import { CsvLink, DayRangeFilters, Listing } from "@/components/listing";
import { TimeZoneInput } from "@/components/moment";
import { QueryPicker } from "@/components/picker/query-picker";
import { Screen } from "@/components/screen";
import { AUDIT_KINDS } from "@/lib/audit/events";
import { Can } from "@/lib/authz-next";
import { audit } from "@/lib/features/audit";
import { describeEvents } from "@/lib/features/audit/describe";
import { auditExportPolicy } from "@/lib/features/audit/policy";
import { catalog } from "@/lib/features/catalog";
import { page } from "@/lib/guards";
import { Event, KINDS } from "./event";

export default page(audit.list, async ({ caller, query, load, pickerOptions, linkTo }) => {
  const { items, next } = await load(audit.list);
  const list = { items: await describeEvents(caller, catalog, items), next };
  const actors = await pickerOptions("people", { current: query.actorId });
  const kinds = AUDIT_KINDS.map((value) => ({ value, label: KINDS[value]?.label ?? value }));
  return (
    <Screen
      title="Audit log"
      lead="Sign-ins, refusals and changes. Nothing in the app can edit it. A record is named only if you can open it."
      actions={
        <Can decision={auditExportPolicy.for(caller).explain("export")} fallback={whyHidden("Download CSV")}>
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
        columns={[{ label: "Event", cell: (event) => <Event event={event} linkTo={linkTo} /> }]}
      />
    </Screen>
  );
});
