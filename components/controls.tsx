import { EyeOff, Lock } from "lucide-react";
import type { ReactNode } from "react";
import { PLAN_RULE } from "@/lib/access/plan-rules";
import type { Explanation } from "@/lib/authz";
import { Can } from "@/lib/authz-next";
import { Link } from "./link";
import { xrayIsOn } from "./x-ray";

/** A `fallback` for the kit's `Can`. It shows a control that a larger plan would allow, and with X-ray any other. */
export function whyHidden(label: string): (decision: Explanation) => ReactNode {
  return ({ rule, reason }) =>
    rule === PLAN_RULE ? <NotInPlan label={label} reason={reason} /> : <XRay label={label} reason={reason} />;
}

interface LinkProps {
  readonly decision: Explanation;
  readonly label: string;
  readonly href: string | undefined;
  readonly primary?: boolean;
}

/** A link that looks like a button, for those who may follow it. */
export function CanLink({ decision, label, href, primary }: LinkProps): ReactNode {
  return (
    <Can decision={decision} fallback={whyHidden(label)}>
      <Link href={href} otherwise="hidden" className={primary ? "button button-primary" : "button"}>
        {label}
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

async function XRay({ label, reason }: { label: string; reason: string }): Promise<ReactNode> {
  if (reason === "" || !(await xrayIsOn())) return null;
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
