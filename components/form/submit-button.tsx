"use client";

import type { ReactNode } from "react";
import { useClickDelay } from "./click-delay";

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
  const ignoringClicks = useClickDelay();
  return (
    // Not `disabled` while it works, which would take the keyboard's focus away.
    <button
      className={`button ${className}`}
      disabled={disabled}
      aria-disabled={pending || ignoringClicks || undefined}
    >
      {pending ? "Working…" : children}
    </button>
  );
}
