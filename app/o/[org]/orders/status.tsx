import type { ReactNode } from "react";
import { Badge } from "@/components/screen";

const TONES: Readonly<Record<string, "warn" | "good" | "bad">> = { pending: "warn", approved: "good", rejected: "bad" };

export function OrderStatus({ status }: { status: string }): ReactNode {
  return <Badge tone={TONES[status]}>{status}</Badge>;
}
