"use client";

import { Check, Copy } from "lucide-react";
import { type ReactNode, useState } from "react";

export function CopyButton({ text, label }: { text: string; label: string }): ReactNode {
  const [outcome, setOutcome] = useState<"Copy" | "Copied" | "Copy it by hand">("Copy");
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome("Copied");
    } catch {
      setOutcome("Copy it by hand");
    }
  };
  const Icon = outcome === "Copied" ? Check : Copy;
  return (
    <button type="button" className="button shrink-0 py-1" onClick={() => void copy()}>
      <Icon aria-hidden className="size-4" /> <span aria-live="polite">{outcome}</span>
      <span className="sr-only"> {label}</span>
    </button>
  );
}
