"use client";

import { type ReactNode, useActionState, useId } from "react";
import type { FormAction } from "@/lib/guard/action";
import type { Params } from "@/lib/service/gate";
import { Field } from "./field";
import { type FieldSpec, kindsOf } from "./fields";
import { Outcome } from "./outcome";

interface Props {
  readonly action: FormAction;
  readonly label: string;
  readonly params: Params;
  readonly version?: number;
  /** The values that the button posts. */
  readonly sets?: Readonly<Record<string, string | boolean>>;
  /** A question to answer first. Every destructive action has one. */
  readonly confirm?: string;
  readonly primary?: boolean;
}

export function ActionButton({ action, label, params, version, sets = {}, confirm, primary }: Props): ReactNode {
  const id = useId();
  const [state, run, pending] = useActionState(action, null);
  const fields = Object.entries(sets).map(([name, value]): FieldSpec => ({
    name,
    label: name,
    value,
    hidden: true,
    type: typeof value === "boolean" ? "checkbox" : "text",
  }));
  const submit = (
    <button className={`button ${confirm ? "button-danger" : primary ? "button-primary" : ""}`} disabled={pending}>
      {pending ? "Working…" : confirm ? `Yes, ${label.toLowerCase()}` : label}
    </button>
  );
  return (
    <form action={run} className="max-w-xs space-y-2">
      <input type="hidden" name="_form" value={JSON.stringify({ params, version, kinds: kindsOf(fields) })} />
      {fields.map((field) => (
        <Field key={field.name} field={field} />
      ))}
      {confirm === undefined ? (
        <>
          {submit}
          <Outcome state={state} />
        </>
      ) : (
        <>
          <button type="button" popoverTarget={id} className="button m-0 text-bad">
            {label}
          </button>
          <div
            id={id}
            popover="auto"
            role="alertdialog"
            aria-label={label}
            className="card m-auto w-[min(26rem,calc(100vw-2rem))] space-y-4 text-left text-base whitespace-normal text-ink shadow-xl backdrop:bg-black/40"
          >
            <p>{confirm}</p>
            <Outcome state={state} />
            <div className="flex flex-wrap justify-end gap-2">
              <button type="button" popoverTarget={id} popoverTargetAction="hide" className="button">
                Cancel
              </button>
              {submit}
            </div>
          </div>
        </>
      )}
    </form>
  );
}
