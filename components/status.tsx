import { CircleOff } from "lucide-react";
import type { ReactNode } from "react";
import { Badge } from "./screen";

const TONES: Readonly<Record<string, "good" | "warn" | "bad" | undefined>> = {
  active: "good",
  approved: "good",
  "on sale": "good",
  published: "good",
  sent: "good",
  draft: "warn",
  pending: "warn",
  waiting: "warn",
  refused: "bad",
  rejected: "bad",
};

/** The state of any record. Whatever has expired, has ended or is switched off looks the same everywhere. */
export function Status({ is }: { is: string }): ReactNode {
  if (TONES[is]) return <Badge tone={TONES[is]}>{is}</Badge>;
  return (
    <span className="badge badge-over">
      <CircleOff aria-hidden className="size-3 shrink-0" />
      {is}
    </span>
  );
}
