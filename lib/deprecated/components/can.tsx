import type { ReactNode } from "react";
import { whyHidden } from "@/components/controls";
import type { Explanation } from "@/lib/authz";
import { Can as KitCan } from "@/lib/authz-next";

export {
  /** @deprecated Use `CanLink` from `@/components/controls`. */
  CanLink,
} from "@/components/controls";

/** @deprecated Use the kit's `Can`, with `fallback={whyHidden(label)}`. */
export function Can({ label, ...props }: { decision: Explanation; label: string; children?: ReactNode }): ReactNode {
  return <KitCan {...props} fallback={whyHidden(label)} />;
}
