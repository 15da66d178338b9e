import { whyHidden } from "@/components/controls";
import { Listing } from "@/components/listing";
import { Screen } from "@/components/screen";
import { Can } from "@/lib/authz-next";
import { reports } from "@/lib/features/reports";
import { REPORTS } from "@/lib/features/reports/reports";
import { page } from "@/lib/guards";
import { explainUse } from "@/lib/resources";

export default page(reports.list, async ({ caller, query, load, linkTo }) => (
  <Screen title="Reports" lead="A section with one rule. Each report keeps that rule, adds to it or replaces it.">
    <Listing
      name="reports"
      list={await load(reports.list)}
      query={query}
      empty="No report is open to you."
      columns={[
        { label: "Report", cell: ({ title }) => title, href: ({ name }) => linkTo(`reports/${name}`) },
        { label: "Shows", cell: ({ description }) => description },
      ]}
    />
    <div className="flex flex-wrap gap-2">
      {REPORTS.map(({ name, title }) => (
        <Can key={name} decision={explainUse(caller, reports.read, { name })} fallback={whyHidden(title)} />
      ))}
    </div>
  </Screen>
));
