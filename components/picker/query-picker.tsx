"use client";

import { type ReactNode, useState } from "react";
import { Picker, type PickerProps } from "./picker";

interface Props extends Omit<PickerProps, "selected" | "onChange"> {
  readonly value: string | undefined;
  readonly onPick?: (value: string) => void;
}

/** A picker for a plain form that puts its values in the address. */
export function QueryPicker({ value, onPick, ...props }: Props): ReactNode {
  const [selected, setSelected] = useState<readonly string[]>(value ? [value] : []);
  const onChange = (picked: readonly string[]): void => {
    setSelected(picked);
    onPick?.(picked[0] ?? "");
  };
  return <Picker {...props} selected={selected} onChange={onChange} />;
}
