import { type ReactNode, useState } from "react";
import type { Report, ReportCell } from "@/lib/playground/report";
import { type Asked, Details } from "./details";
import type { Table } from "./use-table";

export function AccessTable({ table: { report, fault, isStale } }: { table: Table }): ReactNode {
  const [asked, setAsked] = useState<Asked>();
  return (
    <section aria-label="Access table" aria-busy={isStale} className="card space-y-3 p-0 pb-4">
      <div className="space-y-1 px-4 pt-4">
        <h2>Who may do what</h2>
        <p className="text-sm text-muted">
          {fault
            ? `The code has an error${report ? ", so this is its last working version" : ""}.`
            : report
              ? "Choose a cell for its reason, or a caller for their Prisma filter."
              : "Running…"}
        </p>
      </div>
      {report && <Grid report={report} ask={setAsked} />}
      <div role="status" aria-label="Changes" className="space-y-3 px-4 text-sm">
        {report && <Findings report={report} />}
      </div>
      {asked && <Details asked={asked} onClose={() => setAsked(undefined)} />}
    </section>
  );
}

function Grid({ report: { actions, records }, ask }: { report: Report; ask: (asked: Asked) => void }): ReactNode {
  return (
    <div className="relative overflow-x-auto">
      <table className="w-full text-sm">
        <thead>
          <tr className="text-xs text-muted">
            <th scope="col" className="px-4 py-2 text-left font-medium">
              caller
            </th>
            {actions.map((action, at) => (
              <th key={at} scope="col" className="px-1 py-2 font-medium">
                {action}
              </th>
            ))}
          </tr>
        </thead>
        {records.map(({ record, rows }, at) => (
          <tbody key={at}>
            <tr className="border-y border-line bg-canvas">
              <th scope="rowgroup" colSpan={actions.length + 1} className="px-4 py-1.5 text-left font-semibold">
                {record}
              </th>
            </tr>
            {rows.map((row, at) => (
              <tr key={at}>
                <th scope="row" className="py-1 pr-1 pl-4 text-left font-normal">
                  <button type="button" className="link min-h-6 text-left font-normal" onClick={() => ask({ row })}>
                    {row.caller}
                  </button>
                </th>
                {row.cells.map((cell, at) => (
                  <td key={at} className="p-0.5 text-center last:pr-2">
                    <CellButton
                      cell={cell}
                      about={`${row.caller}, ${cell.action}, ${record}`}
                      onClick={() => ask({ row, record, cell })}
                    />
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        ))}
      </table>
    </div>
  );
}

function CellButton({ cell, about, onClick }: { cell: ReportCell; about: string; onClick: () => void }): ReactNode {
  const change = [cell.widened && "widened", cell.narrowed && "narrowed"].filter(Boolean).join(" and ");
  return (
    <button
      type="button"
      onClick={onClick}
      className={`min-h-8 w-full min-w-9 rounded-md px-1 py-0.5 hover:bg-tint ${change ? "badge-warn ring-1 ring-warn ring-inset" : ""}`}
    >
      <span className="sr-only">{about}: </span>
      <span className={cell.allowed ? "font-semibold text-good" : "text-muted"}>{cell.allowed ? "yes" : "no"}</span>
      {cell.limit && <span className="block text-xs text-muted"> {cell.limit}</span>}
      {change && <span className="block text-xs font-medium"> {change}</span>}
    </button>
  );
}

function Findings({ report: { changes, unusedRules } }: { report: Report }): ReactNode {
  return (
    <>
      {changes === null && (
        <p className="text-muted">The starting rule can’t decide these callers and records, so nothing is marked.</p>
      )}
      {changes?.length === 0 && <p className="text-muted">No cell differs from the starting rule.</p>}
      <List title="Compared with the starting rule" items={changes ?? []} />
      <List title="These rules decide no cell. To test one, add a caller or a record." items={unusedRules} />
    </>
  );
}

function List({ title, items }: { title: string; items: readonly string[] }): ReactNode {
  if (items.length === 0) return null;
  return (
    <div>
      <h3>{title}</h3>
      <ul className="text-muted">
        {items.map((item, at) => (
          <li key={at}>{item}</li>
        ))}
      </ul>
    </div>
  );
}
