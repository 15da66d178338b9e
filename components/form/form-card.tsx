import type { ComponentProps, ReactNode } from "react";
import { PLAN_RULE } from "@/lib/access/plan-rules";
import type { Explanation } from "@/lib/authz";
import { Can } from "@/lib/authz-next";
import { whyHidden } from "../controls";
import { Card } from "../screen";
import { Form } from "./form";

interface Props extends ComponentProps<typeof Form> {
  readonly title: string;
  readonly decision: Explanation;
}

/** A form under a heading, for those who may send it. */
export function FormCard({ title, decision, ...form }: Props): ReactNode {
  // The form stays when the plan runs out, or the invitation that took the last seat would never show its link.
  const notInPlan = decision.rule === PLAN_RULE;
  return (
    <Can decision={notInPlan ? { ...decision, allowed: true } : decision} fallback={whyHidden(title)}>
      <Card title={title}>
        <Form {...form} disabledBecause={notInPlan ? decision.reason : undefined} />
      </Card>
    </Can>
  );
}
