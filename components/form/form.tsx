"use client";

import {
  type ReactNode,
  type SubmitEvent,
  startTransition,
  useEffect,
  useEffectEvent,
  useLayoutEffect,
  useRef,
  useState,
  useTransition,
} from "react";
import { flushSync } from "react-dom";
import type { WhatIf } from "@/lib/features/explorer/schema";
import type { Base } from "@/lib/requests/form-input";
import type { FormAction, FormState } from "@/lib/requests/form-state";
import type { Params } from "@/lib/resources/endpoint";
import { Link } from "../link";
import { useDraft } from "./drafts";
import { editsAfter, editsIn, findClash, isEmptied, shownTexts, stillUnsaved, withEdit } from "./edits";
import { Field } from "./field";
import { type FieldSpec, isKept, kindsOf, postedTexts, textsOf } from "./fields";
import { LineForm } from "./line-form";
import { Outcome } from "./outcome";
import { SubmitButton } from "./submit-button";
import { type Answer, callAction, useSending } from "./use-sending";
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

const RESTORED = { status: 200, notice: "What you typed here earlier is back. It is not saved yet." };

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
  const { state: saved, post, send, pending, metaOf } = useSending(action);
  const [edits, setEdits] = useState(() => editsIn(fields, saved));
  /** A result that did not come from saving: a preview, or a draft that has come back. */
  const [aside, setAside] = useState<FormState<WhatIf> | null>(null);
  const [previewing, startPreview] = useTransition();
  const state = aside ?? saved;
  /** Since the last send: whether anything was typed, which boxes were typed over, and whether Enter was pressed again. */
  const sent = useRef({ edits, typedSince: false, typedOver: new Set<string>(), again: false });

  const edit = (field: FieldSpec, texts: readonly string[]): void => {
    setEdits((earlier) => withEdit(earlier, field, texts, version));
    sent.current.typedSince = true;
    if (!texts[0]?.startsWith(sent.current.edits[field.name]?.to[0] ?? "")) sent.current.typedOver.add(field.name);
    setAside(null);
  };
  const unsaved = Object.values(edits).some(Boolean);
  const forgetDraft = useDraft(draftName(submit, params), unsaved ? edits : null, (draft) => {
    const left = stillUnsaved(fields, draft);
    setEdits((early) => ({ ...left, ...stillUnsaved(fields, early) }));
    if (Object.keys(left).length > 0) setAside(RESTORED);
  });
  const discard = (): void => {
    forgetDraft();
    setEdits({});
    setAside(null);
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

  const onAnswer = ({ status, warning, redirect }: Answer): void => {
    setAside(null);
    if (status !== 200) return;
    if (redirect !== undefined || !sent.current.typedSince) forgetDraft();
    if (redirect !== undefined || warning !== undefined) return;
    // A box that empties does so before the next key, which would bring its old text back. Any other field keeps its
    // edit until the page has the saved value.
    const emptied = fields.filter((field) => isEmptied(field) && !sent.current.typedOver.has(field.name));
    flushSync(() => setEdits((now) => editsAfter(emptied, edits, now)));
    startTransition(() =>
      setEdits((now) =>
        editsAfter(
          fields.filter((field) => !isEmptied(field)),
          edits,
          now,
        ),
      ),
    );
    form.current?.querySelectorAll<HTMLInputElement>("[type=password], [type=file]").forEach((box) => (box.value = ""));
    startTransition(() => onSaved?.());
  };

  // Enter during a send, after more typing, sends that too once the first has been saved.
  const onSubmit = (event: SubmitEvent<HTMLFormElement>): void => {
    if (pending) sent.current.again = sent.current.typedSince;
    else sent.current = { edits, typedSince: false, typedOver: new Set(), again: false };
    send(event, onAnswer);
  };
  const sendAgain = useEffectEvent(() => {
    // A second answer would replace a secret that is shown only once.
    if (sent.current.again && unsaved && saved?.status === 200 && !saved.secret) form.current?.requestSubmit();
    sent.current.again = false;
  });
  useEffect(() => (pending ? undefined : sendAgain()), [pending]);

  const onPreview = (): void =>
    startPreview(async () => {
      if (preview && form.current) setAside(await callAction(preview, new FormData(form.current)));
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
          {aside === RESTORED && (
            <button type="button" className="button" onClick={discard}>
              Discard
            </button>
          )}
          {cancel && (
            <Link href={cancel} className="button" onClick={forgetDraft}>
              Cancel
            </Link>
          )}
        </div>
      )}
    </form>
  );
}

/** One page can have the same form for each of several records, such as its shares. */
function draftName(submit: string, params: Params = {}): string {
  return [submit, ...Object.entries(params).flatMap(([name, value]) => (/^id$|Id$/.test(name) ? value : []))].join(" ");
}
