"use client";

import { type KeyboardEvent, type ReactNode, useId, useState } from "react";
import { unique, without } from "@/lib/base/lists";
import type { Choice, PickerOptions } from "@/lib/features/choices/schema";
import { Checkbox } from "./checkbox";
import { isLong, optionsOf } from "./options";
import { useChoices } from "./use-choices";

export interface PickerProps extends PickerOptions {
  readonly name: string;
  readonly label: string;
  readonly selected: readonly string[];
  readonly onChange: (selected: readonly string[]) => void;
  /** Boxes to tick, in place of a menu. */
  readonly multiple?: boolean;
  /** What to call choosing nothing, if a menu allows that. */
  readonly none?: string;
  /** What a menu that needs a choice says until it has one. */
  readonly prompt?: string;
  readonly readOnly?: boolean;
  readonly invalid?: boolean;
  /** A hint or an error. */
  readonly children?: ReactNode;
}

/** One choice or several from a list of any length. It is a native menu or boxes, so it also works without a script. */
export function Picker(props: PickerProps): ReactNode {
  const { label, choices, more, selected, onChange, multiple, readOnly, children } = props;
  const id = useId();
  const [search, setSearch] = useState("");
  const { matching, known, status, showMore } = useChoices({ choices, more }, search.trim(), selected);
  const options = optionsOf(matching, known, selected);
  const matches = unique(matching.map(({ value }) => value)).length;
  const searchable = !readOnly && isLong({ choices, more });
  const note = !multiple && options.find(({ value }) => value === selected[0])?.note;

  const sends = options.flatMap((option) => (option.sends ? [[option.value, option.sends] as const] : []));

  /** Enter takes a menu's first match, and never sends the form. */
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== "Enter") return;
    event.preventDefault();
    const first = matching.find(({ disabledBecause }) => disabledBecause === undefined);
    if (!multiple && search.trim() && first) onChange([first.value]);
  };

  const [Group, Title] = multiple ? (["fieldset", "legend"] as const) : (["div", "label"] as const);
  const Options = multiple ? Boxes : Menu;
  return (
    <Group
      aria-describedby={multiple ? `${id}-notes` : undefined}
      className="min-w-0 space-y-1.5 *:has-[+div:empty]:mb-0"
    >
      <Title id={`${id}-label`} {...(!multiple && { htmlFor: id })} className="block text-sm font-medium">
        {label}
      </Title>
      {searchable && (
        <input
          type="search"
          value={search}
          maxLength={200}
          placeholder="Search the choices"
          aria-label="Search the choices"
          aria-describedby={`${id}-label`}
          aria-controls={id}
          className="input noscript:hidden"
          onChange={({ target }) => setSearch(target.value)}
          onKeyDown={onKeyDown}
        />
      )}
      <Options {...props} id={id} options={options} />
      {!multiple && !readOnly && sends.length > 0 && (
        <input type="hidden" name={`_sends:${props.name}`} value={JSON.stringify(Object.fromEntries(sends))} />
      )}
      {searchable && (
        <p className="flex gap-3 text-sm text-muted noscript:hidden">
          <span aria-live="polite" className="empty:absolute">
            {status === "searching" && "Searching…"}
            {status === "failed" && "The search did not work. Check that you are online and signed in."}
            {status === "ready" && search.trim() && `${matches}${showMore ? " or more" : ""} found.`}
          </span>
          {showMore && (
            <button type="button" className="link" onClick={showMore}>
              Show more choices
            </button>
          )}
        </p>
      )}
      <div id={`${id}-notes`} className="text-sm empty:hidden">
        {note && <p className="text-warn">{note}</p>}
        {children}
      </div>
    </Group>
  );
}

type ListProps = PickerProps & { readonly id: string; readonly options: readonly Choice[] };

function Menu({ id, name, options, selected, onChange, none, prompt, readOnly, invalid }: ListProps): ReactNode {
  return (
    <select
      id={id}
      name={name}
      value={selected[0] ?? ""}
      disabled={readOnly}
      aria-invalid={invalid || undefined}
      aria-describedby={`${id}-notes`}
      className="input"
      onChange={({ target }) => onChange(target.value ? [target.value] : [])}
    >
      {none !== undefined && <option value="">{none}</option>}
      {prompt !== undefined && (
        <option value="" disabled>
          {prompt}
        </option>
      )}
      {options.map(({ value, label, disabledBecause }) => (
        // A browser does not post a disabled option, so the chosen one stays enabled.
        <option key={value} value={value} disabled={disabledBecause !== undefined && value !== selected[0]}>
          {disabledBecause === undefined ? label : `${label}: ${disabledBecause}`}
        </option>
      ))}
    </select>
  );
}

function Boxes({ id, name, options, selected, onChange, readOnly }: ListProps): ReactNode {
  const ticked = new Set(selected);
  return (
    <div
      id={id}
      className="grid max-h-64 gap-x-4 overflow-y-auto rounded-lg border border-line px-3 py-2 sm:grid-cols-2"
    >
      {options.map((choice) => (
        <Checkbox
          key={choice.value}
          {...{ name, choice, readOnly }}
          checked={ticked.has(choice.value)}
          onChange={(checked) => onChange(checked ? [...selected, choice.value] : without(selected, [choice.value]))}
        />
      ))}
      {options.length === 0 && <p className="text-sm text-muted">There is nothing to choose from.</p>}
    </div>
  );
}
