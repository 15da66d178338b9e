import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";

/** The classes that show an icon before an element's text. The build writes one for each icon that `components/` imports. */
export function iconClass({ displayName }: LucideIcon): string {
  return `icon icon-${displayName}`;
}

/**
 * An icon for the parts that every page repeats. It comes from the cached style sheet, whereas an inline one
 * is sent with each page twice: as HTML, and again as React's data.
 */
export function Icon({ of, className }: { of: LucideIcon; className?: string }): ReactNode {
  return <i className={className ? `${iconClass(of)} ${className}` : iconClass(of)} />;
}
