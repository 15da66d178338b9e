import { Can } from "@/components/can";
import { Link } from "@/components/link";
import { Listing } from "@/components/listing";
import { Screen } from "@/components/screen";
import { explainGate } from "@/lib/endpoints/gate";
import { reports } from "@/lib/features/reports";
import { REPORTS } from "@/lib/features/reports/service";
import { page } from "@/lib/http";

export default page(reports.list, async ({ caller, query, load, linkTo }) => (
  <Screen title="Reports" lead="A section with one rule. Each report keeps that rule, adds to it or replaces it.">
    <Listing
      name="reports"
      list={await load(reports.list)}
      query={query}
      empty="No report is open to you."
      columns={[
        {
          label: "Report",
          cell: ({ name, title }) => (
            <Link className="link" href={linkTo(`reports/${name}`)}>
              {title}
            </Link>
          ),
        },
        { label: "Shows", cell: ({ description }) => description },
      ]}
    />
    <div className="flex flex-wrap gap-2">
      {REPORTS.map(({ name, title }) => (
        <Can key={name} decision={explainGate(caller, reports.read, { name })} label={title} />
      ))}
    </div>
  </Screen>
));
