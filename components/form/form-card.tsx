import type { ComponentProps, ReactNode } from "react";
import type { Explanation } from "@/lib/authz";
import { Can } from "../can";
import { Card } from "../screen";
import { Form } from "./form";

interface Props extends ComponentProps<typeof Form> {
  readonly title: string;
  readonly decision: Explanation;
}

/** A form under a heading, for those who may send it. */
export function FormCard({ title, decision, ...form }: Props): ReactNode {
  return (
    <Can decision={decision} label={title}>
      <Card title={title}>
        <Form {...form} />
      </Card>
    </Can>
  );
}
