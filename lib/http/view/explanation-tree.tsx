import { Check, CircleHelp, X } from "lucide-react";
import type { ReactNode } from "react";
import type { Explanation, RuleTrace, Trace } from "@/lib/authz";

/** A decision as a tree: each rule, each condition's value, and a mark on the rule that decided. */
export function ExplanationTree({ explanation }: { explanation: Explanation }): ReactNode {
  const { rules } = explanation;
  const own = rules.filter((rule) => !rule.standing || rule.deciding);
  const shared = rules.filter((rule) => rule.standing && !rule.deciding);
  return (
    <div className="space-y-2 text-sm">
      {own.map((rule, at) => (
        <RuleBox key={at} rule={rule} />
      ))}
      {!rules.some((rule) => rule.deciding) && (
        <p className="rounded-lg border border-bad p-3">
          <Decides /> No allow rule holds, and nothing is allowed by default.
        </p>
      )}
      <details>
        <summary className="py-1 text-muted">Rules that every policy has</summary>
        <div className="mt-2 space-y-2">
          {shared.map((rule, at) => (
            <RuleBox key={at} rule={rule} />
          ))}
        </div>
      </details>
    </div>
  );
}

function Decides(): ReactNode {
  return <span className="badge mr-1 bg-ink text-surface">decides</span>;
}

function RuleBox({ rule }: { rule: RuleTrace }): ReactNode {
  const decided = rule.effect === "allow" ? "border-good" : "border-bad";
  return (
    <div className={`space-y-2 rounded-lg border p-3 ${rule.deciding ? decided : "border-line"}`}>
      <p className="flex flex-wrap items-center gap-2">
        <span className={rule.effect === "allow" ? "badge badge-good" : "badge badge-bad"}>{rule.effect}</span>
        <span className="font-medium">{rule.name}</span>
        {rule.deciding && <Decides />}
      </p>
      <ul>
        <Branch trace={rule.trace} />
      </ul>
    </div>
  );
}

function Branch({ trace }: { trace: Trace }): ReactNode {
  const [Icon, colour, value] =
    trace.holds === null
      ? [CircleHelp, "text-muted", "depends on the record"]
      : trace.holds
        ? [Check, "text-good", "true"]
        : [X, "text-bad", "false"];
  return (
    <li className="py-0.5">
      <span className="flex items-start gap-1.5">
        <Icon aria-hidden className={`mt-0.5 size-4 shrink-0 ${colour}`} />
        <span>
          {trace.text} <span className={`text-xs ${colour}`}>{value}</span>
        </span>
      </span>
      {trace.parts.length > 0 && (
        <ul className="ml-2 border-l border-line pl-3">
          {trace.parts.map((part, at) => (
            <Branch key={at} trace={part} />
          ))}
        </ul>
      )}
    </li>
  );
}
