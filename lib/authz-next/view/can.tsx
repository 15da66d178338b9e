import type { ReactNode } from "react";

interface Props {
  /** An answer, never a rule: a row's `can.update`, or what `explain()` returned. */
  readonly decision: boolean | { readonly allowed: boolean } | null | undefined;
  /** What to render when the answer is no. */
  readonly fallback?: ReactNode;
  readonly children?: ReactNode;
}

/**
 * Renders a control only if the decision allows it. In a server component, a hidden control is not sent to the
 * browser at all. Hiding protects nothing: the action behind the control has its own guard.
 */
export function Can({ decision, fallback = null, children }: Props): ReactNode {
  // Only `true` counts. A promise that was not awaited is truthy too.
  const allowed: unknown = typeof decision === "object" ? decision?.allowed : decision;
  return allowed === true ? children : fallback;
}
