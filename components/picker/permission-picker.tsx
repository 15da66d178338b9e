"use client";

import { ChevronRight } from "lucide-react";
import { type ReactNode, useId, useState } from "react";
import { permissionLabel, resourceOf, resourceTitle } from "@/lib/access/permission-labels";
import { groupBy, without } from "@/lib/base/lists";
import { hasEveryWord, searchWords } from "@/lib/base/search";
import type { Choice } from "@/lib/features/choices/schema";
import { Badges } from "../screen";
import { Checkbox } from "./checkbox";
import type { PickerProps } from "./picker";

interface Props extends Omit<PickerProps, "more" | "multiple" | "none" | "prompt" | "invalid"> {
  /** Shows only what is chosen until the list is opened. */
  readonly collapsed?: boolean;
}

/** Permissions and wildcards, grouped by resource. Every box stays in the form, so filtering drops nothing. */
export function PermissionPicker(props: Props): ReactNode {
  const { name, label, choices, selected, onChange, readOnly, collapsed, children } = props;
  const id = useId();
  const [filter, setFilter] = useState("");
  const unlisted = without(
    selected,
    choices.map(({ value }) => value),
  ).map((value): Choice => ({ value, label: permissionLabel(value) }));
  const options = [...choices, ...unlisted];
  const matches = ({ value, label }: Choice): boolean =>
    hasEveryWord(searchWords(filter), resourceTitle(resourceOf(value)), label, value);

  const list = (
    <div className="space-y-2">
      <input
        type="search"
        value={filter}
        placeholder="Filter the list"
        aria-label="Filter the list"
        className="input noscript:hidden"
        onChange={({ target }) => setFilter(target.value)}
        onKeyDown={(event) => event.key === "Enter" && event.preventDefault()}
      />
      <div className="@container relative max-h-[28rem] overflow-y-auto rounded-lg border border-line">
        {[...groupBy(options, ({ value }) => resourceOf(value))].map(([resource, group]) => (
          <div key={resource} role="group" aria-labelledby={`${id}-${resource}`} hidden={!group.some(matches)}>
            <p id={`${id}-${resource}`} className="bg-canvas px-3 py-1.5 text-xs font-semibold">
              {resource === "*" ? "Everything" : resourceTitle(resource)}
            </p>
            <div className="grid gap-x-4 px-3 py-1.5 @md:grid-cols-2">
              {group.map((choice) => {
                const { value } = choice;
                const wildcard = selected.find((other) => covers(other, value));
                return (
                  <div key={value} hidden={!matches(choice)}>
                    <Checkbox
                      {...{ name, choice, readOnly }}
                      checked={selected.includes(value)}
                      onChange={(checked) => onChange(checked ? [...selected, value] : without(selected, [value]))}
                    >
                      {wildcard && <span className="text-good">Included in “{permissionLabel(wildcard)}”.</span>}
                    </Checkbox>
                  </div>
                );
              })}
            </div>
          </div>
        ))}
        {!options.some(matches) && <p className="px-3 py-2 text-sm text-muted">No permission matches.</p>}
      </div>
    </div>
  );

  return (
    <fieldset aria-describedby={`${id}-notes`} className="min-w-0 space-y-1.5 text-sm">
      <legend className="font-medium">{label}</legend>
      {!readOnly && collapsed && (
        <details className="group open:space-y-2">
          <summary className="flex w-fit items-center gap-1 py-0.5 font-medium text-accent">
            <ChevronRight aria-hidden className="size-4 group-open:rotate-90" /> Choose {label.toLowerCase()}
          </summary>
          {list}
        </details>
      )}
      {!readOnly && !collapsed && list}
      {/* Below the list, so that ticking a box doesn't move it. */}
      <p>
        <Badges of={selected.map(permissionLabel)} none="None chosen" />
      </p>
      <div id={`${id}-notes`}>{children}</div>
    </fieldset>
  );
}

function covers(wildcard: string, pattern: string): boolean {
  return wildcard !== pattern && wildcard.endsWith("*") && pattern.startsWith(wildcard.slice(0, -1));
}
