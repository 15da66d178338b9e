import type { ReactNode } from "react";

type Decision = boolean | { readonly allowed: boolean } | null | undefined;

interface Props<Given> {
  /** An answer, never a rule: a row's `can.update`, or what `explain()` returned. */
  readonly decision: Given;
  /** What to render when the answer is no. A function is given the decision, so that it can show the reason. */
  readonly fallback?: ReactNode | ((decision: Given) => ReactNode);
  readonly children?: ReactNode;
}

/**
 * Renders a control only if the decision allows it. In a server component, a hidden control is not sent to the
 * browser at all. Hiding protects nothing: the action behind the control has its own guard.
 */
export function Can<Given extends Decision>({ decision, fallback = null, children }: Props<Given>): ReactNode {
  // Only `true` counts. A promise that was not awaited is truthy too.
  const allowed: unknown = typeof decision === "object" ? decision?.allowed : decision;
  if (allowed === true) return children;
  return typeof fallback === "function" ? fallback(decision) : fallback;
}
