"use client";

import { unstable_rethrow } from "next/navigation";
import { type ReactNode, type SubmitEvent, useActionState, useState, useTransition } from "react";
import type { Action } from "@/lib/authz-next";

interface Props<Data> {
  readonly action: Action<never, Data>;
  readonly button: string;
  /** A question to ask before sending. */
  readonly confirm?: string;
  readonly children: ReactNode;
}

/** A form that shows why its action failed, and keeps what was typed. */
export function Form<Data>({ action, button, confirm, children }: Props<Data>): ReactNode {
  const [posted, post] = useActionState(action, null); // This sends the form until JavaScript has loaded.
  const [error, setError] = useState(posted?.ok === false ? posted.message : null);
  const [pending, start] = useTransition();

  // Left to itself, React would clear the fields after a refusal, and replace the page if the server can't be reached.
  function submit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    const form = event.currentTarget;
    if (confirm && !window.confirm(confirm)) return;
    start(async () => {
      const result = await action(null, new FormData(form)).catch((failure: unknown) => {
        unstable_rethrow(failure); // A redirect arrives as an error.
        return { ok: false, message: "The server could not be reached. Your text is still here." } as const;
      });
      if (result.ok) form.reset();
      setError(result.ok ? null : result.message);
    });
  }

  return (
    <form action={post} onSubmit={submit}>
      {children}
      <button disabled={pending}>{button}</button>
      {error && <p role="alert">{error}</p>}
    </form>
  );
}
