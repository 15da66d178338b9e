"use client";

import { type ReactNode, useEffect, useEffectEvent, useLayoutEffect, useRef, useState, useTransition } from "react";
import type { WhatIf } from "@/lib/features/explorer/schema";
import type { Base } from "@/lib/requests/form-input";
import type { FormAction, FormState } from "@/lib/requests/form-state";
import type { Params } from "@/lib/resources/endpoint";
import { Link } from "../link";
import { useDraft } from "./drafts";
import { editsAfter, editsIn, findClash, shownTexts, withEdit } from "./edits";
import { Field } from "./field";
import { type FieldSpec, isKept, kindsOf, postedTexts, textsOf } from "./fields";
import { Outcome } from "./outcome";
import { SubmitButton } from "./submit-button";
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

const RESTORED = { status: 200, notice: "What you typed before you signed in is back. It is not saved yet." };

export function Form(props: Props): ReactNode {
  const { action, fields, submit, params, version, cancel, preview, disabledBecause, onSaved } = props;
  const form = useRef<HTMLFormElement>(null);
  const { state: saved, post, send, pending, metaOf } = useSending(action);
  const [edits, setEdits] = useState(() => editsIn(fields, saved));
  /** A result that did not come from saving: a preview, or a draft that has come back. */
  const [aside, setAside] = useState<FormState<WhatIf> | null>(null);
  const [previewing, startPreview] = useTransition();
  const state = aside ?? saved;

  const edit = (field: FieldSpec, texts: readonly string[]): void => {
    setEdits((earlier) => withEdit(earlier, field, texts, version));
    setAside(null);
  };
  const unsaved = Object.values(edits).some(Boolean);
  useDraft(submit, unsaved ? edits : null, (draft) => {
    setEdits(draft);
    setAside(RESTORED);
  });

  // People start typing before the script has loaded.
  const readEarlyTyping = useEffectEvent(() => {
    const typed = new FormData(form.current ?? undefined);
    for (const field of fields.filter(isKept)) edit(field, postedTexts(field, typed.getAll(field.name) as string[]));
  });
  useLayoutEffect(() => readEarlyTyping(), []);

  useEffect(() => {
    if (saved?.errors) form.current?.querySelector<HTMLElement>("[aria-invalid]")?.focus();
  }, [saved]);

  const onAnswer = ({ status, warning }: FormState): void => {
    setAside(null);
    if (status !== 200 || warning !== undefined) return;
    setEdits((now) => editsAfter(fields, edits, now));
    form.current?.querySelectorAll<HTMLInputElement>("[type=password], [type=file]").forEach((box) => (box.value = ""));
    onSaved?.();
  };

  const onPreview = (): void =>
    startPreview(async () => {
      if (preview && form.current) setAside(await callAction(preview, form.current));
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
    <form
      ref={form}
      action={post}
      onSubmit={(event) => send(event, onAnswer)}
      data-unsaved={unsaved || undefined}
      className="space-y-4"
    >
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
      {aside?.data && <WhatIfResult result={aside.data} />}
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
