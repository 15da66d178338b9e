"use client";

import type { ReactNode } from "react";
import type { FormAction } from "@/lib/requests/form-state";
import type { Params } from "@/lib/resources/endpoint";
import { Confirmation } from "../confirmation";
import { Field } from "./field";
import { type FieldSpec, kindsOf } from "./fields";
import { Outcome } from "./outcome";
import { SubmitButton } from "./submit-button";
import { useSending } from "./use-sending";

interface Props {
  readonly action: FormAction;
  readonly label: string;
  readonly params: Params;
  readonly version?: number;
  /** The values that the button posts. */
  readonly sets?: Readonly<Record<string, string | boolean | readonly string[] | null>>;
  /** A question to answer first. Every destructive action has one. */
  readonly confirm?: string;
  /** More to say below the question. */
  readonly children?: ReactNode;
  readonly primary?: boolean;
  /** The form's id, so that a button elsewhere can send it. */
  readonly id?: string;
}

export function ActionButton(props: Props): ReactNode {
  const { action, label, params, version, sets = {}, confirm, children, primary } = props;
  const { state, post, send, pending, metaOf } = useSending(action);
  const fields = Object.entries(sets).map(([name, value]): FieldSpec => ({
    name,
    label: name,
    value,
    hidden: true,
    optional: value === null,
    type: typeof value === "boolean" ? "checkbox" : Array.isArray(value) ? "checks" : "text",
  }));
  // Without JavaScript, a button that turns into its opposite sits out the first moment of a page.
  const toggles = fields.some(({ type }) => type === "checkbox");
  const submit = (
    <SubmitButton
      pending={pending}
      className={`${confirm ? "button-danger" : primary ? "button-primary" : ""} ${toggles ? "noscript:animate-click-delay" : ""}`}
    >
      {confirm ? `Yes, ${label.toLowerCase()}` : label}
    </SubmitButton>
  );

  return (
    <form id={props.id} action={post} onSubmit={send} className="max-w-xs space-y-2">
      <input type="hidden" name="_form" value={metaOf({ params, version, kinds: kindsOf(fields) })} />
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
          <Confirmation label={label} question={confirm} submit={submit}>
            {children}
            <Outcome state={state} />
          </Confirmation>
          {/* Without a script the page comes back with its question closed. */}
          <noscript>
            <Outcome state={state} />
          </noscript>
        </>
      )}
    </form>
  );
}
