import type { ReactNode } from "react";
import type { Explanation } from "@/lib/authz";
import { ExplanationTree } from "@/lib/authz-next";
import { Badge, Card } from "./screen";

/** What the caller may do with this record, each answer opening to the rules behind it. */
export function Why({ decisions }: { decisions: Readonly<Record<string, Explanation>> }): ReactNode {
  // An outsider is told no rule.
  if (Object.values(decisions).every(({ rules }) => rules.length === 0)) return null;
  return (
    <Card title="Why?" lead="What you may do here, and the rule that decides.">
      <div className="divide-y divide-line">
        {Object.entries(decisions).map(([action, explanation]) => (
          <details key={action} className="py-2.5">
            <summary>
              <span className="mr-1 font-medium">{action}</span> <DecisionBadge explanation={explanation} />
            </summary>
            <div className="mt-3 space-y-3">
              <Paths explanation={explanation} />
              <p className="text-sm text-muted">{explanation.reason}</p>
              <ExplanationTree explanation={explanation} sharedRules />
            </div>
          </details>
        ))}
      </div>
    </Card>
  );
}

/** Where the person's access to this one record comes from. */
export function Paths({ explanation: { paths = [] } }: { explanation: Explanation }): ReactNode {
  if (paths.length === 0) return null;
  return (
    <ul aria-label="Where this comes from" className="space-y-1 rounded-lg bg-tint px-4 py-2.5 text-sm">
      {paths.map((path) => (
        <li key={path}>{path}</li>
      ))}
    </ul>
  );
}

export function DecisionBadge({
  explanation: { allowed, rule },
}: {
  explanation: Pick<Explanation, "allowed" | "rule">;
}): ReactNode {
  return (
    <>
      <Badge tone={allowed ? "good" : "bad"}>{allowed ? "allowed" : "refused"}</Badge>{" "}
      <span className="text-sm text-muted">{rule}</span>
    </>
  );
}
