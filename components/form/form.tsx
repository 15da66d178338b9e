"use client";

import {
  type ReactNode,
  type SubmitEvent,
  startTransition,
  useActionState,
  useEffect,
  useRef,
  useState,
  useTransition,
} from "react";
import { LIMITS } from "@/lib/base/limits";
import type { WhatIf } from "@/lib/features/explorer/schema";
import type { FormAction, FormState } from "@/lib/guard/action";
import type { Params } from "@/lib/service/gate";
import { Link } from "../link";
import { Field } from "./field";
import { type FieldSpec, kindsOf } from "./fields";
import { Outcome } from "./outcome";
import { WhatIfResult } from "./what-if-result";

interface Props {
  readonly action: FormAction;
  readonly fields: readonly FieldSpec[];
  readonly submit: string;
  readonly params?: Params;
  /** The version that the values came from. Saving over a newer one is a conflict. */
  readonly version?: number;
  readonly cancel?: string;
  /** Shows what saving would do to people's access. */
  readonly preview?: FormAction<WhatIf>;
}

/** Room for the boundaries and headers that a browser adds around each field. */
const LARGEST_POST = LIMITS.bodyBytes * 0.9;

export function Form({ action, fields, submit, params, version, cancel, preview }: Props): ReactNode {
  const form = useRef<HTMLFormElement>(null);
  const [saved, save, saving] = useActionState(action, null);
  /** A result that did not come from saving: a preview, or a refusal made here. */
  const [aside, setAside] = useState<FormState<WhatIf> | null>(null);
  const [previewing, startPreview] = useTransition();
  const state = aside ?? saved;

  useEffect(() => {
    if (saved?.status === 200) form.current?.reset();
    else form.current?.querySelector<HTMLElement>("[aria-invalid]")?.focus();
  }, [saved]);

  // React would clear the fields after any submission of its own, even a failed one.
  const onSubmit = (event: SubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    const data = new FormData(event.currentTarget);
    const oversized = new Blob([...data.values()]).size > LARGEST_POST;
    setAside(
      oversized ? { status: 413, message: "This is too large to send. Use a smaller file or less text." } : null,
    );
    if (!oversized) startTransition(() => save(data));
  };
  const onPreview = (): void =>
    startPreview(async () => {
      if (preview && form.current) setAside(await preview(null, new FormData(form.current)));
    });

  const errorOf = (name: string): string | undefined =>
    state?.errors?.find(({ field }) => field.split(".")[0] === name)?.message;
  const editable = fields.some(({ readOnly }) => !readOnly) || fields.length === 0;
  return (
    <form ref={form} action={save} onSubmit={onSubmit} onChange={() => setAside(null)} className="space-y-4">
      <input
        type="hidden"
        name="_form"
        value={JSON.stringify({ params, version: saved?.version ?? version, kinds: kindsOf(fields) })}
      />
      <div key={version} className="space-y-4">
        {fields.map((field) => (
          <Field
            key={field.name}
            field={field}
            error={errorOf(field.name)}
            typed={field.hidden || field.readOnly || !saved?.typed ? undefined : (saved.typed[field.name] ?? [])}
          />
        ))}
      </div>
      <Outcome state={state} shown={fields.filter(({ hidden }) => !hidden).map(({ name }) => name)} />
      {aside?.data && <WhatIfResult result={aside.data} />}
      {editable && (
        <div className="flex flex-wrap gap-2">
          <button className="button button-primary" disabled={saving}>
            {saving ? "Working…" : submit}
          </button>
          {preview && (
            <button type="button" className="button" disabled={previewing} onClick={onPreview}>
              {previewing ? "Working…" : "What if?"}
            </button>
          )}
          {cancel && (
            <Link href={cancel} className="button">
              Cancel
            </Link>
          )}
        </div>
      )}
    </form>
  );
}
