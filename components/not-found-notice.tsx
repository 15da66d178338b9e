import type { ReactNode } from "react";
import { missing } from "@/lib/base/problem";
import { Screen } from "./screen";

export function NotFoundNotice(): ReactNode {
  return (
    <Screen narrow title="Not found" lead={missing().message}>
      <p className="text-sm text-muted">
        404. A thing that is hidden from you looks exactly like one that does not exist, so there is no “Why?” here.
      </p>
      <a href="/" className="button">
        Go to the home page
      </a>
    </Screen>
  );
}
