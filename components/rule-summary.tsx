import type { ReactNode } from "react";
import type { SummaryLine } from "@/lib/authz";

/** What a policy says about an action, with its alternatives as a list. */
export function RuleSummary({ clauses }: { clauses: readonly SummaryLine[] }): ReactNode {
  return (
    <div className="space-y-2">
      {clauses.map((line, at) => (
        <Line key={at} {...line} />
      ))}
    </div>
  );
}

function Line({ lead, items }: SummaryLine): ReactNode {
  if (items.length === 0) return <p>{lead}</p>;
  if (items.length === 1) return <p>{`${lead} ${items.join("")}.`}</p>;
  return (
    <div>
      <p>{lead} any of these is true:</p>
      <ul className="mt-1 list-disc space-y-0.5 pl-6">
        {items.map((item) => (
          <li key={item}>{item}</li>
        ))}
      </ul>
    </div>
  );
}
