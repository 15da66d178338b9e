import {
  type Dispatch,
  type RefObject,
  type SetStateAction,
  type SubmitEvent,
  startTransition,
  useEffect,
  useEffectEvent,
  useRef,
} from "react";
import { flushSync } from "react-dom";
import { type Edits, editsAfter, editsOver, isEmptied } from "./edits";
import type { FieldSpec } from "./fields";
import { tellOfTextLeftBehind } from "./left-behind";
import type { FormDraft } from "./use-form-draft";
import type { Answer, Sending } from "./use-sending";

interface Options {
  readonly form: RefObject<HTMLFormElement | null>;
  readonly fields: readonly FieldSpec[];
  readonly edits: Edits;
  readonly setEdits: Dispatch<SetStateAction<Edits>>;
  readonly sending: Sending;
  readonly draft: FormDraft;
  readonly onAnswer: () => void;
  readonly onSaved?: () => void;
}

interface Saving {
  readonly onSubmit: (event: SubmitEvent<HTMLFormElement>) => void;
  readonly onEdit: (field: FieldSpec, texts: readonly string[]) => void;
}

/** One send, and what its person has done since. */
interface Sent {
  readonly edits: Edits;
  typedSince: boolean;
  /** The boxes whose text no longer starts with what was sent. */
  readonly typedOver: Set<string>;
  pressedEnter: boolean;
}

/** Saves a form's edits, and keeps whatever is typed while they are on their way. */
export function useSaving({ form, fields, edits, setEdits, sending, draft, onAnswer, onSaved }: Options): Saving {
  const { state, pending, send } = sending;
  const last = useRef<Sent | null>(null);

  const settle = (sent: Sent, address: string, { status, warning, redirect }: Answer): void => {
    onAnswer();
    draft.onAnswer(status);
    if (status !== 200) return;
    if (!sent.typedSince) draft.forget();
    else if (redirect !== undefined) {
      flushSync(() => setEdits((now) => editsOver(sent.edits, now)));
      tellOfTextLeftBehind(address);
    }
    if (redirect !== undefined || warning !== undefined) return;

    // A box that empties does so before the next key, which would bring its old text back. Any other field keeps its
    // edit until the page has the saved value.
    const emptied = fields.filter((field) => isEmptied(field) && !sent.typedOver.has(field.name));
    const stored = fields.filter((field) => !isEmptied(field));
    flushSync(() => setEdits((now) => editsAfter(emptied, sent.edits, now)));
    startTransition(() => {
      setEdits((now) => editsAfter(stored, sent.edits, now));
      onSaved?.();
    });
    form.current?.querySelectorAll<HTMLInputElement>("[type=password], [type=file]").forEach((box) => (box.value = ""));
  };

  // Enter during a send, after more typing, sends that too. But a second answer would replace a secret that is shown once.
  const sendNext = useEffectEvent(() => {
    const isWanted = last.current?.pressedEnter && Object.values(edits).some(Boolean);
    last.current = null;
    if (isWanted && state?.status === 200 && !state.secret) form.current?.requestSubmit();
  });
  useEffect(() => (pending ? undefined : sendNext()), [pending]);

  return {
    onSubmit(event) {
      const sent: Sent = { edits, typedSince: false, typedOver: new Set(), pressedEnter: false };
      const address = location.pathname + location.search;
      if (send(event, (answer) => settle(sent, address, answer))) {
        last.current = sent;
        draft.onSend();
      } else if (last.current) last.current.pressedEnter = last.current.typedSince;
    },
    onEdit({ name }, [text = ""]) {
      if (last.current === null) return;
      last.current.typedSince = true;
      if (!text.startsWith(last.current.edits[name]?.to[0] ?? "")) last.current.typedOver.add(name);
    },
  };
}
