"use client";

import { type ReactNode, useState } from "react";
import { useFilterError } from "../filter-errors";
import { Picker, type PickerProps } from "./picker";

interface Props extends Omit<PickerProps, "selected" | "onChange"> {
  readonly value: string | undefined;
  readonly onPick?: (value: string) => void;
}

/** A picker for a plain form that puts its values in the address. */
export function QueryPicker({ value, onPick, ...props }: Props): ReactNode {
  const invalid = useFilterError(props.name) !== undefined;
  // A refused value is no choice, and would be refused again with the next search.
  const [selected, setSelected] = useState<readonly string[]>(value && !invalid ? [value] : []);
  const onChange = (picked: readonly string[]): void => {
    setSelected(picked);
    onPick?.(picked[0] ?? "");
  };
  return <Picker {...props} invalid={invalid} selected={selected} onChange={onChange} />;
}
