"use client";

import { type ReactNode, type SubmitEvent, useEffect, useEffectEvent, useLayoutEffect, useRef, useState } from "react";
import { flushSync } from "react-dom";
import type { FormAction } from "@/lib/requests/form-state";
import type { Params } from "@/lib/resources";
import { startClickDelay } from "./click-delay";
import { useDraft } from "./drafts";
import { Field } from "./field";
import { type FieldSpec, kindsOf } from "./fields";
import { Outcome } from "./outcome";
import { type Queued, useQueue } from "./use-queue";
import { useSending } from "./use-sending";

const TYPING_PAUSE_MS = 1500;

interface Props {
  readonly action: FormAction;
  readonly field: FieldSpec;
  readonly submit: string;
  readonly params?: Params;
}

/**
 * A form of one empty box, such as a room's. Enter empties the box at once and queues the line, so what is typed next is
 * never part of it.
 */
export function LineForm({ action, field, submit, params }: Props): ReactNode {
  const form = useRef<HTMLFormElement>(null);
  const { state, post, deliver, metaOf } = useSending(action);
  const [text, setText] = useState(state?.typed?.[field.name]?.[0] ?? "");
  const queue = useQueue(deliver);

  const unsaved = joined(...(queue.halted ? queue.unsent.map((line) => line.text) : []), text);
  useDraft(submit, unsaved || null, (draft) => setText((early) => early || draft));
  // People start typing before the script has loaded.
  useLayoutEffect(() => setText(textIn(form.current)), []);

  const onSubmit = (event: SubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    const isRepeat = !startClickDelay();
    // An empty box is sent only to be told so, and not on a second press of Enter.
    if (text === "" && (isRepeat || queue.unsent.length > 0)) return queue.send();
    queue.send({ text, fields: new FormData(event.currentTarget) });
    setText("");
  };
  const edit = (line: Queued): void => {
    queue.remove(line);
    setText(joined(line.text, text));
  };

  // A line that has failed alone goes back into its box, but not while the next one may be about to be typed there.
  const [alone] = queue.halted && queue.unsent.length === 1 && text === "" ? queue.unsent : [];
  const giveBack = useEffectEvent((line: Queued) => flushSync(() => edit(line)));
  const pause = state?.errors ? 0 : TYPING_PAUSE_MS;
  useEffect(() => {
    if (alone === undefined) return;
    const timer = setTimeout(() => giveBack(alone), pause);
    return () => clearTimeout(timer);
  }, [alone, pause]);

  const error = state?.errors?.find((one) => one.field === field.name)?.message;

  return (
    <form
      ref={form}
      action={post}
      onSubmit={onSubmit}
      data-unsaved={Boolean(unsaved) || queue.unsent.length > 0 || undefined}
      className="space-y-4"
    >
      <input type="hidden" name="_form" value={metaOf({ params, kinds: kindsOf([field]) })} />
      <Field
        field={field}
        texts={[text]}
        onChange={([now = ""]) => setText(now)}
        error={queue.halted ? undefined : error}
      />
      <Outcome state={state} shown={queue.halted ? [] : [field.name]} />
      {queue.halted && (
        <ul aria-label="Not sent" className="divide-y divide-line rounded-lg border border-line px-3 text-sm">
          {queue.unsent.map((line, at) => (
            <li key={at} className="flex items-center justify-between gap-3 py-2">
              <span className="min-w-0 wrap-anywhere">{line.text}</span>
              <button type="button" className="button shrink-0 py-1" onClick={() => edit(line)}>
                Edit
              </button>
            </li>
          ))}
        </ul>
      )}
      <div className="flex flex-wrap items-center gap-3">
        <button className="button button-primary">{queue.halted ? "Try again" : submit}</button>
        <span aria-live="polite" className="text-sm text-muted">
          {queue.unsent.length > 0 && !queue.halted && "Sending…"}
        </span>
      </div>
    </form>
  );
}

function textIn(form: HTMLFormElement | null): string {
  return form?.querySelector<HTMLInputElement>("[type=text]")?.value ?? "";
}

function joined(...texts: readonly string[]): string {
  return texts.filter(Boolean).join(" ");
}
