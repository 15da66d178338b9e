"use client";

import { type ReactNode, useRef } from "react";
import { QueryPicker } from "@/components/picker/query-picker";
import type { PickerOptions } from "@/lib/features/choices/schema";

export interface Term extends PickerOptions {
  readonly name: string;
  readonly label: string;
  readonly value: string | undefined;
  readonly none?: string;
}

/** The explorer's question. It lives in the address, so an answer can be linked to. */
export function Question({ picks }: { picks: readonly Term[] }): ReactNode {
  const form = useRef<HTMLFormElement>(null);
  // The other choices depend on the type, so a new one is asked for at once.
  const onType = (type: string): void => {
    const personId = form.current?.querySelector<HTMLSelectElement>("[name=personId]")?.value ?? "";
    location.assign(`?${new URLSearchParams({ type, personId }).toString()}`);
  };
  return (
    <form ref={form} aria-label="Question" className="card grid items-start gap-3 sm:grid-cols-2 xl:grid-cols-4">
      {picks.map((pick) => (
        <QueryPicker key={`${pick.name} ${pick.value}`} {...pick} onPick={pick.name === "type" ? onType : undefined} />
      ))}
      <button className="button button-primary justify-self-start">Ask</button>
    </form>
  );
}
