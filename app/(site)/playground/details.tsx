import { X } from "lucide-react";
import { type ReactNode, useEffect, useRef } from "react";
import { ExplanationTree } from "@/lib/authz-next/view/explanation-tree";
import type { ReportCell, ReportRow } from "@/lib/playground/report";

/** A cell, or only a caller. */
export interface Asked {
  readonly row: ReportRow;
  readonly record?: string;
  readonly cell?: ReportCell;
}

export function Details({ asked: { row, record, cell }, onClose }: { asked: Asked; onClose: () => void }): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => {
    if (!dialog.current?.open) dialog.current?.showModal();
  }, []);
  const title = cell
    ? `${row.caller} ${cell.allowed ? "may" : "may not"} ${cell.action} “${record}”`
    : `The Prisma filters of ${row.caller}`;

  return (
    <dialog
      ref={dialog}
      onClose={onClose}
      closedby="any"
      aria-label={title}
      className="popup w-[min(40rem,calc(100vw-2rem))]"
    >
      <div className="card popup-card space-y-4">
        <form method="dialog" className="flex items-start justify-between gap-4">
          <h2 className="min-w-0">{title}</h2>
          <button aria-label="Close" className="button p-2">
            <X aria-hidden className="size-4" />
          </button>
        </form>
        {cell ? <Reasons cell={cell} /> : <Filters row={row} />}
      </div>
    </dialog>
  );
}

function Reasons({ cell: { action, explanation, refusedFields } }: { cell: ReportCell }): ReactNode {
  return (
    <>
      {explanation.action !== action && (
        <p className="notice bg-tint">The record is hidden from this caller, so any attempt to {action} it is a 404.</p>
      )}
      <p>{explanation.reason}</p>
      <ExplanationTree explanation={explanation} />
      {Object.keys(refusedFields).length > 0 && (
        <div className="space-y-1 text-sm">
          <h3>Refused fields</h3>
          {Object.entries(refusedFields).map(([field, reason]) => (
            <p key={field}>
              <code className="font-semibold">{field}</code> {reason}
            </p>
          ))}
        </div>
      )}
    </>
  );
}

function Filters({ row }: { row: ReportRow }): ReactNode {
  return (
    <>
      <p className="text-sm text-muted">
        The scoped client adds these to each query’s <code>where</code>. <code>in: []</code> matches no row, and{" "}
        <code>notIn: []</code> every row.
      </p>
      {row.filters.map(({ action, where }, at) => (
        <div key={at} className="space-y-1">
          <h3 className="text-sm">{action}</h3>
          <pre tabIndex={0} className="overflow-x-auto rounded-lg bg-canvas p-3 text-[13px]">
            {where}
          </pre>
        </div>
      ))}
    </>
  );
}
