import { groupBy, unique, without } from "@/lib/base/lists";
import type { Choice, PickerOptions } from "@/lib/features/choices/schema";

/** What a picker lists: the choices that match, and whatever is selected, each once and no two alike. */
export function optionsOf(
  matching: readonly Choice[],
  known: readonly Choice[],
  selected: readonly string[],
): Choice[] {
  const byValue = new Map(known.map((choice) => [choice.value, choice]));
  const listed = unique(matching.map(({ value }) => value));
  // A value that the caller cannot look up is still offered, or saving the form would silently drop it.
  const options = [...without(selected, listed), ...listed].map(
    (value) => byValue.get(value) ?? { value, label: `Not listed for you (…${value.slice(-6)})` },
  );

  const byLabel = groupBy(options, ({ label }) => label.toLowerCase());
  return options.map((option) =>
    byLabel.get(option.label.toLowerCase())?.length === 1
      ? option
      : { ...option, label: `${option.label} (…${option.value.slice(-6)})` },
  );
}

/** Whether a list is long enough to get a search box. */
export function isLong({ choices = [], more }: Partial<PickerOptions>): boolean {
  return more !== undefined || choices.length > 20;
}
