"use client";

import { Check, Copy } from "lucide-react";
import { type ReactNode, useState } from "react";

interface Props {
  /** Undefined disables the button. */
  readonly text: string | undefined;
  readonly label: string;
  /** By default, only a screen reader is given the label. */
  readonly showLabel?: boolean;
}

export function CopyButton({ text, label, showLabel }: Props): ReactNode {
  const [outcome, setOutcome] = useState<"Copy" | "Copied" | "Copy it by hand">("Copy");
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text ?? "");
      setOutcome("Copied");
    } catch {
      setOutcome("Copy it by hand");
    }
  };
  const Icon = outcome === "Copied" ? Check : Copy;
  return (
    <button type="button" disabled={text === undefined} className="button shrink-0 py-1" onClick={() => void copy()}>
      <Icon aria-hidden className="size-4" /> <span aria-live="polite">{outcome}</span>
      <span className={showLabel && outcome !== "Copy it by hand" ? "-ml-0.5" : "sr-only"}> {label}</span>
    </button>
  );
}
