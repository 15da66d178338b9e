import { unstable_rethrow } from "next/navigation";
import {
  type SubmitEvent,
  startTransition,
  useActionState,
  useEffect,
  useId,
  useRef,
  useState,
  useTransition,
} from "react";
import { LIMITS } from "@/lib/base/limits";
import type { FormMeta } from "@/lib/requests/form-input";
import type { FormAction, FormState } from "@/lib/requests/form-state";
import { usePageRender } from "@/lib/requests/view/rendered-for";
import { startClickDelay } from "./click-delay";

/** Room for the boundaries and headers that a browser adds around each field. */
const LARGEST_POST = LIMITS.bodyBytes * 0.9;

const TOO_LARGE = { status: 413, message: "This is too large to send. Use a smaller file or less text." };
const UNANSWERED = {
  status: 0,
  message: "The server could not be reached. Check your connection and try again: nothing that you typed is lost.",
};

/** A form tells the others on its page which records it has changed. */
const CHANGED = "keyward:changed";

/** An action's answer. `redirect` is what Next.js threw, if it succeeded and now leads to another page. */
export type Answer<Data = never> = FormState<Data> & { readonly redirect?: unknown };

export interface Sending {
  /** The last answer, however the form was sent. */
  readonly state: FormState | null;
  /** The form's `action`, for a browser without JavaScript. */
  readonly post: (form: FormData) => void;
  /** The value of the hidden field `_form`. */
  readonly metaOf: (about: About) => string;
  /** Sends the form as it stands, unless it is being sent already, and says whether it did. */
  readonly send: (event: SubmitEvent<HTMLFormElement>, then?: (answer: Answer) => void) => boolean;
  /** Sends these fields. Wait for one answer before sending more. */
  readonly deliver: (fields: FormData, then?: (answer: Answer) => void) => Promise<Answer>;
  readonly pending: boolean;
  /** What identifies the next submission to the server. Setting an earlier one makes it a retry. */
  readonly submission: { readonly get: () => string; readonly set: (nonce: string) => void };
}

type About = Partial<Pick<FormMeta, "params" | "version" | "kinds">>;

/** Sends a form to its action: once for each submission, as the person it was rendered for, and without leaving the page. */
export function useSending(action: FormAction): Sending {
  const { person, nonce } = usePageRender();
  const id = useId();
  const [posted, post] = useActionState(action, null);
  const [sent, setSent] = useState<FormState | null>(null);
  const next = useRef({ base: nonce && `${nonce} ${id}`, answers: 0, retry: "" });
  const submission = {
    get: (): string => next.current.retry || (next.current.base && `${next.current.base} ${next.current.answers}`),
    set: (retry: string): void => {
      next.current.retry = retry;
    },
  };
  const [pending, start] = useTransition();

  // A secret isn't offered for copying once its record has been revoked or replaced.
  useEffect(() => {
    const onChanged = (event: Event): void => {
      const changed = (event as CustomEvent<string[]>).detail;
      setSent((last) => (last?.secretOf?.some((one) => changed.includes(one)) ? null : last));
    };
    addEventListener(CHANGED, onChanged);
    return () => removeEventListener(CHANGED, onChanged);
  }, []);

  const deliver: Sending["deliver"] = async (fields, then) => {
    const answer = await callAction(action, fields, submission.get());
    // Without an answer it may have been saved, so a retry counts as the same submission.
    if (answer !== UNANSWERED && answer.warning === undefined) {
      next.current = { ...next.current, answers: next.current.answers + 1, retry: "" };
    }
    if (answer.status === 200) {
      const detail = [...Object.values(metaIn(fields).params), ...(answer.secretOf ?? [])];
      dispatchEvent(new CustomEvent(CHANGED, { detail }));
    }
    then?.(answer);
    if (answer.redirect === undefined) startTransition(() => setSent(answer));
    else start(() => unstable_rethrow(answer.redirect));
    return answer;
  };

  return {
    state: sent ?? posted,
    post,
    pending,
    deliver,
    submission,
    metaOf: (about) => JSON.stringify({ ...about, person, nonce: nonce && `${nonce} ${id}` }),

    send(event, then) {
      // React would clear the fields after any submission of its own, even a failed one.
      event.preventDefault();
      if (pending || !startClickDelay()) return false;
      const fields = new FormData(event.currentTarget);
      start(async () => {
        await deliver(fields, then);
      });
      return true;
    },
  };
}

function metaIn(fields: FormData): FormMeta {
  return { params: {}, ...(JSON.parse(fields.get("_form") as string) as object) } as FormMeta;
}

/** A failure to reach the server comes back as an answer like any other, where React would replace the page. */
export async function callAction<Data>(
  action: FormAction<Data>,
  fields: FormData,
  nonce?: string,
): Promise<Answer<Data>> {
  fields.delete("_base");
  fields.set("_form", JSON.stringify({ ...metaIn(fields), nonce, scripted: true }));
  if (new Blob([...fields.values()]).size > LARGEST_POST) return TOO_LARGE;
  try {
    const state = await action(null, fields);
    if (state.status === 401 && state.goTo) location.assign(state.goTo);
    return state;
  } catch (error) {
    return isRedirect(error) ? { status: 200, redirect: error } : UNANSWERED;
  }
}

/** Next.js has no public test for its own errors, but it has a function that throws only those. */
function isRedirect(error: unknown): boolean {
  try {
    unstable_rethrow(error);
    return false;
  } catch {
    return true;
  }
}
