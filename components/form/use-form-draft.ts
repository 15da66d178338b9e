import { type Dispatch, type RefObject, type SetStateAction, useState } from "react";
import type { Params } from "@/lib/resources";
import { useDraft } from "./drafts";
import { type Edits, stillUnsaved } from "./edits";
import type { FieldSpec } from "./fields";
import type { Sending } from "./use-sending";

interface Options extends Pick<Sending, "submission"> {
  readonly form: RefObject<HTMLFormElement | null>;
  readonly fields: readonly FieldSpec[];
  readonly submit: string;
  readonly params?: Params;
  readonly version?: number;
  readonly edits: Edits;
  readonly setEdits: Dispatch<SetStateAction<Edits>>;
}

export interface FormDraft {
  /** Shown from when a draft comes back until it is saved or discarded. */
  readonly notice: string | false;
  readonly forget: () => void;
  readonly discard: () => void;
  readonly onSend: () => void;
  readonly onAnswer: (status: number) => void;
}

const RESTORED = "What you typed here earlier is back. It is not saved yet.";
const PERHAPS_SAVED =
  "What you typed here earlier is back. It was being sent when you left, so it may be saved already. Within ten minutes, sending it unchanged saves it only once.";

/** Keeps a form's edits while its page is away, with the submission that carried them if that was never answered. */
export function useFormDraft({ form, fields, edits, setEdits, submission, ...about }: Options): FormDraft {
  const [unanswered, setUnanswered] = useState("");
  const [notice, setNotice] = useState("");
  /** These edits have been saved or cancelled, though the form still shows them. */
  const [forgotten, setForgotten] = useState<Edits>({});
  const isUnsaved = Object.entries(edits).some(([name, edit]) => edit && edit !== forgotten[name]);

  const forgetStored = useDraft(nameOf(fields, about), isUnsaved ? { edits, unanswered } : null, (draft) => {
    const left = stillUnsaved(fields, draft.edits);
    if (Object.keys(left).length === 0) return;
    setEdits((early) => ({ ...left, ...stillUnsaved(fields, early) }));
    setUnanswered(draft.unanswered);
    submission.set(draft.unanswered);
    setNotice(draft.unanswered ? PERHAPS_SAVED : RESTORED);
    form.current?.closest("details")?.setAttribute("open", "");
  });

  return {
    notice: isUnsaved && notice,
    forget() {
      setForgotten(edits);
      forgetStored();
    },
    discard() {
      setEdits({});
      setNotice("");
    },
    onSend: () => setUnanswered(submission.get()),
    onAnswer(status) {
      if (status !== 0) setUnanswered("");
      if (status === 200) setNotice("");
    },
  };
}

/**
 * A page can have the same form for each of several records, such as its shares. A form for a new record is also known by
 * what it starts with, so that a document begun in one folder doesn't come back in another.
 */
function nameOf(
  fields: readonly FieldSpec[],
  { submit, params = {}, version }: Pick<Options, "submit" | "params" | "version">,
): string {
  const ids = Object.entries(params).flatMap(([name, value]) => (/^id$|Id$/.test(name) ? value : []));
  return JSON.stringify([submit, ids, version === undefined && fields.map(({ value }) => value)]);
}
