"use client";

import { type ReactNode, type SubmitEvent, startTransition, useActionState, useEffect, useRef } from "react";
import type { Action } from "@/lib/authz-next";

interface Props<Data> {
  readonly action: Action<never, Data>;
  readonly button: string;
  /** A question to ask before sending. */
  readonly confirm?: string;
  readonly children: ReactNode;
}

/** A form that shows why its action was refused. */
export function Form<Data>({ action, button, confirm, children }: Props<Data>): ReactNode {
  const [result, send, pending] = useActionState(action, null);
  const form = useRef<HTMLFormElement>(null);
  useEffect(() => {
    if (result?.ok) form.current?.reset();
  }, [result]);

  // Left to itself, React would also clear what was typed after a refusal.
  function submit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    const data = new FormData(event.currentTarget);
    if (!confirm || window.confirm(confirm)) startTransition(() => send(data));
  }

  return (
    <form ref={form} action={send} onSubmit={submit}>
      {children}
      <button disabled={pending}>{button}</button>
      {result?.ok === false && <p role="alert">{result.message}</p>}
    </form>
  );
}
