"use client";

import { useParams } from "next/navigation";
import { type ReactNode, type SubmitEvent, useEffect, useEffectEvent, useId, useRef, useState } from "react";
import { createPortal } from "react-dom";
import { orgPath } from "@/lib/base/paths";
import type { StepUpStatus } from "@/lib/features/step-up/schema";
import { readStepUp, sendPassword, whenConfirmed } from "./step-up-api";

/**
 * Shown inside a form that was refused for step-up. The page is never left, so all that was typed is still there,
 * and once the person has confirmed, the form is sent again.
 */
export function ConfirmIdentity({ message }: { message: string }): ReactNode {
  const { org } = useParams<{ org: string }>();
  const id = useId();
  const box = useRef<HTMLDivElement>(null);
  const [methods, setMethods] = useState<StepUpStatus["methods"]>([]);
  const [error, setError] = useState<string | null>(null);
  const [waitingFor, setWaitingFor] = useState<"password" | "directory" | null>(null);

  const carryOn = (): void => {
    setWaitingFor(null);
    // Out of sight, its dialog has been cancelled.
    if (box.current?.checkVisibility()) box.current.closest("form")?.requestSubmit();
  };
  const confirmWithPassword = async (form: HTMLFormElement): Promise<void> => {
    setWaitingFor("password");
    const refusal = await sendPassword(org, new FormData(form).get("password"));
    setError(refusal);
    if (refusal === null) carryOn();
    else setWaitingFor(null);
  };

  useEffect(() => void readStepUp(org).then((status) => setMethods(status?.methods ?? [])), [org]);

  const onConfirmedElsewhere = useEffectEvent(carryOn);
  useEffect(() => {
    if (waitingFor === "directory") return whenConfirmed(org, () => onConfirmedElsewhere());
  }, [org, waitingFor]);

  // React would pass these events on to the refused form, though they come from a portal.
  const onPassword = (event: SubmitEvent<HTMLFormElement>): void => {
    event.stopPropagation();
    event.preventDefault();
    if (waitingFor !== "password") void confirmWithPassword(event.currentTarget);
  };
  const onDirectory = (event: SubmitEvent): void => {
    event.stopPropagation();
    setWaitingFor("directory");
  };

  return (
    <div
      ref={box}
      role="group"
      aria-label="Confirm it’s you"
      className="notice notice-warn space-y-3 text-left whitespace-normal"
    >
      <p role="alert">{message} Nothing is saved yet.</p>
      {methods.includes("password") && (
        <div className="space-y-1.5">
          <label htmlFor={`${id}-box`} className="block font-medium">
            Password
          </label>
          <input
            id={`${id}-box`}
            form={`${id}-password`}
            name="password"
            type="password"
            autoComplete="current-password"
            autoFocus
            aria-invalid={error ? true : undefined}
            aria-describedby={`${id}-error`}
            className="input text-ink"
          />
          <p id={`${id}-error`} aria-live="polite" className="font-medium text-bad">
            {error}
          </p>
          <button form={`${id}-password`} className="button button-primary">
            {waitingFor === "password" ? "Working…" : "Confirm and continue"}
          </button>
        </div>
      )}
      {methods.includes("directory") && (
        <button form={`${id}-directory`} className="button">
          Confirm with company directory
        </button>
      )}
      {waitingFor === "directory" && <p role="status">Sign in in the new tab. This form is then sent for you.</p>}
      {methods.length === 0 ? (
        // Without JavaScript, this is all that there is.
        <p>
          <a href={orgPath(org, "step-up")} target="_blank" className="underline">
            Confirm in a new tab
          </a>
          , then send this form again.
        </p>
      ) : (
        // One form can't be inside another, so the controls above name these two.
        createPortal(
          <>
            <form id={`${id}-password`} onSubmit={onPassword} />
            <form
              id={`${id}-directory`}
              method="post"
              action="/session/directory"
              target="_blank"
              onSubmit={onDirectory}
            >
              <input type="hidden" name="stepUp" />
              <input type="hidden" name="next" value={orgPath(org, "step-up?after=directory")} />
            </form>
          </>,
          document.body,
        )
      )}
    </div>
  );
}
