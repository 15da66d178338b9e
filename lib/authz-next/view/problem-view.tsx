import type { ReactNode } from "react";
import type { Problem } from "../../authz";
import { BAD, MUTED } from "./colors";
import { ExplanationTree } from "./explanation-tree";

const TITLES: Record<number, string> = {
  400: "That request could not be read",
  403: "You may not do this",
  404: "Not found",
};

export function titleOf({ status }: Problem): string {
  return TITLES[status] ?? "This cannot be done now";
}

interface Props {
  readonly problem: Problem;
  /** In place of the heading that goes with the status. */
  readonly title?: string;
  /** As in `ExplanationTree`. */
  readonly sharedRules?: boolean;
  /** Shown below the message, such as a way to ask for access. */
  readonly children?: ReactNode;
}

/** A refusal, in the words that a route handler would use, with the rules behind it one click away. */
export function ProblemView({ problem, title = titleOf(problem), sharedRules, children }: Props): ReactNode {
  const { status, message, details } = problem;
  return (
    <div
      className="authz-problem"
      style={{ display: "grid", gap: "0.75rem", maxWidth: "40rem", margin: "2rem auto", padding: "0 1rem" }}
    >
      <p style={{ margin: 0, fontWeight: 600, color: BAD }}>{status}</p>
      <h1 style={{ margin: 0, fontSize: "1.5rem", fontWeight: 600 }}>{title}</h1>
      <p style={{ margin: 0 }}>{message}</p>
      {children}
      {details.rule && (
        <section aria-label="Why?">
          <details>
            <summary style={{ cursor: "pointer", fontWeight: 600 }}>Why? Show the rules</summary>
            <p style={{ margin: "0.75rem 0", fontSize: "0.875rem", color: MUTED }}>
              Rule: <code>{details.rule}</code>
            </p>
            {details.explanation && <ExplanationTree explanation={details.explanation} sharedRules={sharedRules} />}
          </details>
        </section>
      )}
    </div>
  );
}
