"use client";

import { type ReactNode, useEffect, useEffectEvent, useLayoutEffect, useRef, useState, useTransition } from "react";
import type { WhatIf } from "@/lib/features/explorer/schema";
import type { Base } from "@/lib/requests/form-input";
import type { FormAction, FormState } from "@/lib/requests/form-state";
import type { Params } from "@/lib/resources/endpoint";
import { Link } from "../link";
import { editsIn, findClash, shownTexts, withEdit } from "./edits";
import { Field } from "./field";
import { type FieldSpec, isKept, kindsOf, postedTexts, textsOf } from "./fields";
import { LineForm } from "./line-form";
import { Outcome } from "./outcome";
import { SubmitButton } from "./submit-button";
import { useFormDraft } from "./use-form-draft";
import { useSaving } from "./use-saving";
import { callAction, useSending } from "./use-sending";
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
  /** Why it can't be sent just now. */
  readonly disabledBecause?: string;
  readonly onSaved?: () => void;
}

export function Form(props: Props): ReactNode {
  const { fields, version, cancel, preview, disabledBecause, onSaved } = props;
  const [field] = fields;
  const isOneLine = fields.length === 1 && field?.type === undefined && field?.value === undefined;
  const isPlain = [version, cancel, preview, disabledBecause, onSaved].every((option) => option === undefined);
  return field && isOneLine && isPlain && isKept(field) ? (
    <LineForm {...props} field={field} />
  ) : (
    <FieldsForm {...props} />
  );
}

function FieldsForm(props: Props): ReactNode {
  const { action, fields, submit, params, version, cancel, preview, disabledBecause, onSaved } = props;
  const form = useRef<HTMLFormElement>(null);
  const sending = useSending(action);
  const { state: saved, post, pending, metaOf } = sending;
  const [edits, setEdits] = useState(() => editsIn(fields, saved));
  /** The result of a preview. */
  const [previewed, setPreviewed] = useState<FormState<WhatIf> | null>(null);
  const [previewing, startPreview] = useTransition();
  const state = previewed ?? saved;
  const unsaved = Object.values(edits).some(Boolean);
  const draft = useFormDraft({ ...props, form, edits, setEdits, submission: sending.submission });
  const { onSubmit, onEdit } = useSaving({
    form,
    fields,
    edits,
    setEdits,
    sending,
    draft,
    onSaved,
    onAnswer: () => setPreviewed(null),
  });

  const edit = (field: FieldSpec, texts: readonly string[]): void => {
    setEdits((earlier) => withEdit(earlier, field, texts, version));
    onEdit(field, texts);
    setPreviewed(null);
  };

  // People start typing before the script has loaded.
  const readEarlyTyping = useEffectEvent(() => {
    const typed = new FormData(form.current ?? undefined);
    for (const field of fields.filter(isKept)) edit(field, postedTexts(field, typed.getAll(field.name) as string[]));
  });
  useLayoutEffect(() => readEarlyTyping(), []);

  useEffect(() => {
    if (saved?.errors) form.current?.querySelector<HTMLElement>("[aria-invalid]")?.focus();
  }, [saved]);

  const onPreview = (): void =>
    startPreview(async () => {
      if (preview && form.current) setPreviewed(await callAction(preview, new FormData(form.current)));
    });

  // Replacing someone else's text takes a second save, after being told of it.
  const basis = (saved?.version !== version && findClash(fields, edits)?.version) || version;
  const base: Base = {
    version,
    texts: Object.fromEntries(fields.filter(isKept).map((field) => [field.name, [...textsOf(field)]])),
  };
  const errorOf = (name: string): string | undefined =>
    state?.errors?.find(({ field }) => field.split(".")[0] === name)?.message;
  const editable = fields.some(({ readOnly }) => !readOnly) || fields.length === 0;

  return (
    <form ref={form} action={post} onSubmit={onSubmit} data-unsaved={unsaved || undefined} className="space-y-4">
      <input type="hidden" name="_form" value={metaOf({ params, version: basis, kinds: kindsOf(fields) })} />
      {version !== undefined && <input type="hidden" name="_base" value={JSON.stringify(base)} />}
      {fields.map((field) => (
        <Field
          key={field.name}
          field={field}
          texts={shownTexts(field, edits)}
          onChange={(texts) => edit(field, texts)}
          error={errorOf(field.name)}
        />
      ))}
      <Outcome
        state={state}
        shown={fields.filter(({ hidden, type }) => !hidden && type !== "timeZone").map(({ name }) => name)}
      />
      {draft.notice && (
        <p role="status" className="notice notice-warn">
          {draft.notice}
        </p>
      )}
      {previewed?.data && <WhatIfResult result={previewed.data} />}
      {disabledBecause && <p className="notice notice-warn">{disabledBecause}</p>}
      {editable && (
        <div className="flex flex-wrap gap-2">
          <SubmitButton pending={pending} disabled={disabledBecause !== undefined} className="button-primary">
            {submit}
          </SubmitButton>
          {preview && (
            <button type="button" className="button" disabled={previewing} onClick={onPreview}>
              {previewing ? "Working…" : "What if?"}
            </button>
          )}
          {draft.notice && (
            <button type="button" className="button" onClick={draft.discard}>
              Discard
            </button>
          )}
          {cancel && (
            <Link href={cancel} className="button" onClick={draft.forget}>
              Cancel
            </Link>
          )}
        </div>
      )}
    </form>
  );
}
