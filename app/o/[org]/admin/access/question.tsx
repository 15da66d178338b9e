"use client";

import type { ReactNode } from "react";
import type { Choice } from "@/components/form/fields";
import { Filter } from "@/components/listing";

export interface Picker {
  readonly name: string;
  readonly label: string;
  readonly value: string;
  readonly choices: readonly Choice[];
}

/** The explorer's question. It lives in the address, so an answer can be linked to. */
export function Question({ picks, search }: { picks: readonly Picker[]; search?: string }): ReactNode {
  return (
    <form aria-label="Question" className="card grid items-end gap-3 sm:grid-cols-2 xl:grid-cols-4">
      {picks.map(({ name, label, value, choices }) => (
        <Filter key={name} label={label}>
          <select
            name={name}
            defaultValue={value}
            className="input"
            // The other choices depend on the type, so a new one is asked for at once.
            onChange={
              name === "type"
                ? ({ target }) =>
                    location.assign(
                      `?${new URLSearchParams({ type: target.value, personId: personIn(target.form) }).toString()}`,
                    )
                : undefined
            }
          >
            {choices.map((choice) => (
              <option key={choice.value} value={choice.value}>
                {choice.label}
              </option>
            ))}
          </select>
        </Filter>
      ))}
      <Filter label="Narrow the records offered">
        <input type="search" name="find" defaultValue={search} maxLength={200} className="input" />
      </Filter>
      <button className="button button-primary justify-self-start">Ask</button>
    </form>
  );
}

function personIn(form: HTMLFormElement | null): string {
  return form?.querySelector<HTMLSelectElement>("[name=personId]")?.value ?? "";
}
