import type { CSSProperties, ReactNode } from "react";
import type { Explanation, RuleTrace, Trace } from "../../authz";
import { BAD, GOOD, LINE, MUTED } from "./colors";

const BOX: CSSProperties = {
  margin: 0,
  padding: "0.75rem",
  borderWidth: 1,
  borderStyle: "solid",
  borderRadius: "0.5rem",
};
const LIST: CSSProperties = { margin: "0.25rem 0 0", padding: 0, listStyle: "none" };

const STACK: CSSProperties = { display: "grid", gap: "0.5rem" };

interface Props {
  readonly explanation: Explanation;
  /** Also lists the rules that every policy has, such as the tenant's. Otherwise one shows only if it decides. */
  readonly sharedRules?: boolean;
}

/** A decision as a tree: each rule, each condition's value, and a mark on the rule that decided. */
export function ExplanationTree({ explanation: { rules }, sharedRules }: Props): ReactNode {
  const boxes = (some: readonly RuleTrace[]): ReactNode => some.map((rule, at) => <RuleBox key={at} rule={rule} />);
  return (
    <div className="authz-tree" style={{ ...STACK, fontSize: "0.875rem", lineHeight: 1.5 }}>
      {boxes(rules.filter((rule) => !rule.standing || rule.deciding))}
      {!rules.some((rule) => rule.deciding) && (
        <p className="authz-rule" style={{ ...BOX, borderColor: BAD }}>
          <Decides /> No allow rule holds, and nothing is allowed by default.
        </p>
      )}
      {sharedRules && (
        <details>
          <summary style={{ cursor: "pointer", padding: "0.25rem 0", color: MUTED }}>
            Rules that every policy has
          </summary>
          <div style={STACK}>{boxes(rules.filter((rule) => rule.standing && !rule.deciding))}</div>
        </details>
      )}
    </div>
  );
}

function Decides(): ReactNode {
  return <mark className="authz-decides">decides</mark>;
}

function RuleBox({ rule }: { rule: RuleTrace }): ReactNode {
  const color = rule.effect === "allow" ? GOOD : BAD;
  return (
    <div className="authz-rule" style={{ ...BOX, borderColor: rule.deciding ? color : LINE }}>
      <p style={{ margin: 0 }}>
        <strong className={`authz-${rule.effect}`} style={{ color }}>
          {rule.effect}
        </strong>{" "}
        <span className="authz-name">{rule.name}</span> {rule.deciding && <Decides />}
      </p>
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
