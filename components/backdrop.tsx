import type { ReactNode } from "react";

/**
 * Goes inside a popover, and covers the page around it. A popover's own backdrop closes it too, but then passes the
 * click on to whatever lies beneath.
 */
export function Backdrop({ of, className = "" }: { of: string; className?: string }): ReactNode {
  return (
    <button
      type="button"
      popoverTarget={of}
      popoverTargetAction="hide"
      tabIndex={-1}
      aria-hidden
      className={`fixed inset-0 m-0 cursor-default ${className}`}
    />
  );
}
