import { X } from "lucide-react";
import { type ReactNode, useId } from "react";
import { Backdrop } from "./backdrop";

interface Props {
  readonly label: string;
  readonly title: string;
  /** A page with the same content. Without JavaScript each form reloads the page, which would close the dialog. */
  readonly href: string | undefined;
  readonly children: ReactNode;
}

/** A button, and what it opens over the page. */
export function Dialog({ label, title, href, children }: Props): ReactNode {
  const id = useId();
  return (
    <>
      <button type="button" popoverTarget={id} className="button noscript:hidden">
        {label}
      </button>
      {href && (
        <noscript>
          <a href={href} className="button">
            {label}
          </a>
        </noscript>
      )}
      <div id={id} popover="auto" role="dialog" aria-label={title} className="popup w-[min(40rem,calc(100vw-2rem))]">
        <Backdrop of={id} />
        <div className="card popup-card space-y-5">
          <div className="flex items-start justify-between gap-4">
            <h2 className="min-w-0">{title}</h2>
            <button
              type="button"
              popoverTarget={id}
              popoverTargetAction="hide"
              aria-label="Close"
              className="button p-2"
            >
              <X aria-hidden className="size-4" />
            </button>
          </div>
          {children}
        </div>
      </div>
    </>
  );
}
