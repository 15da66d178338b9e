import { unstable_rethrow } from "next/navigation";
import { type SubmitEvent, startTransition, useActionState, useId, useState, useTransition } from "react";
import { LIMITS } from "@/lib/base/limits";
import type { FormMeta } from "@/lib/requests/form-input";
import type { FormAction, FormState } from "@/lib/requests/form-state";
import { usePageRender } from "@/lib/requests/view/rendered-for";
import { startClickDelay } from "./click-delay";
import { leaveToSignIn } from "./drafts";

/** Room for the boundaries and headers that a browser adds around each field. */
const LARGEST_POST = LIMITS.bodyBytes * 0.9;

const TOO_LARGE = { status: 413, message: "This is too large to send. Use a smaller file or less text." };
const UNANSWERED = {
  status: 0,
  message: "The server could not be reached. Check your connection and try again: nothing that you typed is lost.",
};

export interface Sending {
  /** The last answer, however the form was sent. */
  readonly state: FormState | null;
  /** The form's `action`, for a browser without JavaScript. */
  readonly post: (form: FormData) => void;
  /** The value of the hidden field `_form`. */
  readonly metaOf: (about: About) => string;
  readonly send: (event: SubmitEvent<HTMLFormElement>, then?: (state: FormState) => void) => void;
  readonly pending: boolean;
}

type About = Partial<Pick<FormMeta, "params" | "version" | "kinds">>;

/** Sends a form to its action: once for each submission, as the person it was rendered for, and without leaving the page. */
export function useSending(action: FormAction): Sending {
  const { person, nonce } = usePageRender();
  const id = useId();
  const [posted, post] = useActionState(action, null);
  const [sent, setSent] = useState<FormState | null>(null);
  const [answers, setAnswers] = useState(0);
  const [pending, start] = useTransition();

  return {
    state: sent ?? posted,
    post,
    pending,
    metaOf: (about) => JSON.stringify({ ...about, person, nonce: nonce && `${nonce} ${id} ${answers}` }),
    send(event, then) {
      // React would clear the fields after any submission of its own, even a failed one.
      event.preventDefault();
      if (pending || !startClickDelay()) return;
      const form = event.currentTarget;
      start(async () => {
        const state = await callAction(action, form);
        startTransition(() => {
          setSent(state);
          // Without an answer it may have been saved, so a retry counts as the same submission.
          if (state !== UNANSWERED && state.warning === undefined) setAnswers(answers + 1);
          then?.(state);
        });
      });
    },
  };
}

/** A failure to reach the server comes back as a state like any other, where React would replace the page. */
export async function callAction<Data>(action: FormAction<Data>, form: HTMLFormElement): Promise<FormState<Data>> {
  const data = new FormData(form);
  data.delete("_base");
  data.set("_form", JSON.stringify({ ...(JSON.parse(data.get("_form") as string) as FormMeta), scripted: true }));
  if (new Blob([...data.values()]).size > LARGEST_POST) return TOO_LARGE;

  try {
    const state = await action(null, data);
    if (state.status === 401 && state.goTo) leaveToSignIn(state.goTo);
    return state;
  } catch (error) {
    // A redirect arrives as an error.
    unstable_rethrow(error);
    return UNANSWERED;
  }
}
