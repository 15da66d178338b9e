import { EyeOff, Lock } from "lucide-react";
import type { ReactNode } from "react";
import { PLAN_RULE } from "@/lib/access/plan-rules";
import type { Explanation } from "@/lib/authz";
import { Link } from "./link";
import { xrayIsOn } from "./x-ray";

interface Props {
  readonly decision: Explanation;
  /** What to call the control when X-ray shows where it would be. */
  readonly label: string;
  readonly children?: ReactNode;
}

/**
 * Renders a control only if the policy that the server enforces allows it. This is a server
 * component, so a control that is hidden is not sent to the browser at all.
 */
export async function Can({ decision, label, children }: Props): Promise<ReactNode> {
  if (decision.allowed) return children;
  // A larger plan would allow it, so it is worth knowing about.
  if (decision.rule === PLAN_RULE) return <NotInPlan label={label} reason={decision.reason} />;
  return decision.reason && (await xrayIsOn()) ? <HiddenControl label={label} reason={decision.reason} /> : null;
}

export function CanLink({
  href,
  primary,
  ...props
}: Omit<Props, "children"> & { href: string | undefined; primary?: boolean }): ReactNode {
  return (
    <Can {...props}>
      <Link href={href} otherwise="hidden" className={primary ? "button button-primary" : "button"}>
        {props.label}
      </Link>
    </Can>
  );
}

function NotInPlan({ label, reason }: { label: string; reason: string }): ReactNode {
  return (
    <div role="group" aria-label={`Not in your plan: ${label}`} className="max-w-64 space-y-1">
      <button type="button" disabled className="button">
        <Lock aria-hidden className="size-4" /> {label}
      </button>
      <p className="text-xs text-muted">{reason}</p>
    </div>
  );
}

function HiddenControl({ label, reason }: { label: string; reason: string }): ReactNode {
  return (
    <div
      role="note"
      aria-label={`Hidden: ${label}`}
      className="max-w-64 rounded-lg border border-dashed border-warn bg-surface px-3 py-1.5 text-ink"
    >
      <p className="flex items-center gap-1.5 text-sm font-medium">
        <EyeOff aria-hidden className="size-4 shrink-0 text-warn" /> {label}
      </p>
      <p className="text-xs text-muted">{reason}</p>
    </div>
  );
}
