import { forbidden } from "next/navigation";
import type { ReactNode } from "react";
import { StatusBoundary } from "./status-boundary";

/**
 * Gives the page a 403 status, and renders nothing. Only `forbidden()` can set that status, and it takes no reason.
 * So it is thrown beside the reason rather than in place of it. It needs `experimental.authInterrupts`.
 */
export function ForbiddenStatus(): ReactNode {
  return (
    <StatusBoundary>
      <Forbidden />
    </StatusBoundary>
  );
}

function Forbidden(): never {
  forbidden();
}
