"use client";

import type { ReactNode } from "react";
import { useCoolingOff } from "./cool-off";

export function SubmitButton({
  pending,
  className,
  children,
}: {
  pending: boolean;
  className: string;
  children: ReactNode;
}): ReactNode {
  const coolingOff = useCoolingOff();
  return (
    // Not `disabled`, which would take the keyboard's focus away.
    <button className={`button ${className}`} aria-disabled={pending || coolingOff || undefined}>
      {pending ? "Working…" : children}
    </button>
  );
}
