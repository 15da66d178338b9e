import { type ReactNode, useId } from "react";
import { Backdrop } from "./backdrop";

interface Props {
  readonly label: string;
  readonly question: string;
  /** The button that sends the form around this. */
  readonly submit: ReactNode;
  readonly children?: ReactNode;
}

/** The button of a destructive action, and the question that it opens. It needs no JavaScript. */
export function Confirmation({ label, question, submit, children }: Props): ReactNode {
  const id = useId();
  return (
    <>
      <button type="button" popoverTarget={id} className="button m-0 text-bad">
        {label}
      </button>
      <div
        id={id}
        popover="auto"
        role="alertdialog"
        aria-label={label}
        className="popup w-[min(26rem,calc(100vw-2rem))] text-left text-base whitespace-normal"
      >
        <Backdrop of={id} />
        <div className="card popup-card space-y-4">
          <p>{question}</p>
          {children}
          <div className="flex flex-wrap justify-end gap-2">
            <button type="button" popoverTarget={id} popoverTargetAction="hide" className="button">
              Cancel
            </button>
            {submit}
          </div>
        </div>
      </div>
    </>
  );
}
