"use client";

import { type ReactNode, createContext, useContext, useId } from "react";
import type { FieldError } from "@/lib/base/problem";

const Errors = createContext<readonly FieldError[]>([]);

export function FilterErrors({ of, children }: { of: readonly FieldError[]; children: ReactNode }): ReactNode {
  return <Errors value={of}>{children}</Errors>;
}

/** Why the value of this filter in the address was refused, if it was. */
export function useFilterError(name: string): string | undefined {
  return useContext(Errors).find(({ field }) => field === name)?.message;
}

/** A day in a search form, with its error beside it. */
export function DayFilter({ name, label, value }: { name: string; label: string; value?: string }): ReactNode {
  const id = useId();
  const error = useFilterError(name);
  return (
    <div className="min-w-0 space-y-1.5 text-sm font-medium">
      <label htmlFor={id} className="block">
        {label}
      </label>
      {error && (
        <p id={`${id}-error`} role="alert" className="max-w-40 text-bad">
          {error}
        </p>
      )}
      <input
        id={id}
        type="date"
        name={name}
        defaultValue={value}
        aria-invalid={error ? true : undefined}
        aria-describedby={error && `${id}-error`}
        className="input"
      />
    </div>
  );
}
