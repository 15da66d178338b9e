import type { CSSProperties, ReactNode } from "react";
import type { Explanation, RuleTrace, Trace } from "../../authz";
import { BAD, GOOD, LINE, MUTED } from "./colors";

const BOX: CSSProperties = { margin: 0, padding: "0.75rem", border: `1px solid ${LINE}`, borderRadius: "0.5rem" };
const LIST: CSSProperties = { margin: "0.25rem 0 0", padding: 0, listStyle: "none" };

/** A decision as a tree: each rule, each condition's value, and a mark on the rule that decided. */
export function ExplanationTree({ explanation: { rules } }: { explanation: Explanation }): ReactNode {
  return (
    <div style={{ display: "grid", gap: "0.5rem", fontSize: "0.875rem", lineHeight: 1.5 }}>
      {rules
        .filter((rule) => !rule.standing || rule.deciding)
        .map((rule, at) => (
          <RuleBox key={at} rule={rule} />
        ))}
      {!rules.some((rule) => rule.deciding) && (
        <p style={BOX}>No allow rule holds, and nothing is allowed by default.</p>
      )}
    </div>
  );
}

function RuleBox({ rule }: { rule: RuleTrace }): ReactNode {
  return (
    <div style={BOX}>
      <strong style={{ color: rule.effect === "allow" ? GOOD : BAD }}>{rule.effect}</strong> {rule.name}
      {rule.deciding && <strong> (decides)</strong>}
      <ul style={LIST}>
        <Branch trace={rule.trace} />
      </ul>
    </div>
  );
}

function Branch({ trace }: { trace: Trace }): ReactNode {
  const [mark, color, value] =
    trace.holds === null
      ? ["?", MUTED, "depends on the record"]
      : trace.holds
        ? ["✓", GOOD, "true"]
        : ["✗", BAD, "false"];
  return (
    <li>
      <span aria-hidden style={{ color }}>
        {mark}
      </span>{" "}
      {trace.text} <small style={{ color }}>{value}</small>
      {trace.parts.length > 0 && (
        <ul style={{ ...LIST, marginLeft: "0.3rem", paddingLeft: "0.9rem", borderLeft: `1px solid ${LINE}` }}>
          {trace.parts.map((part, at) => (
            <Branch key={at} trace={part} />
          ))}
        </ul>
      )}
    </li>
  );
}
