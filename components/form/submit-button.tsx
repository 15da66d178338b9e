"use client";

import type { ReactNode } from "react";
import { useCoolingOff } from "./cool-off";

export function SubmitButton({
  pending,
  disabled,
  className,
  children,
}: {
  pending: boolean;
  disabled?: boolean;
  className: string;
  children: ReactNode;
}): ReactNode {
  const coolingOff = useCoolingOff();
  return (
    // Not `disabled` while it works, which would take the keyboard's focus away.
    <button className={`button ${className}`} disabled={disabled} aria-disabled={pending || coolingOff || undefined}>
      {pending ? "Working…" : children}
    </button>
  );
}
