import type { ReactNode } from "react";

export interface Column<Row> {
  readonly label: string;
  readonly cell: (row: Row) => ReactNode;
  readonly numeric?: boolean;
}

interface Props<Row> {
  readonly name: string;
  readonly rows: readonly Row[];
  readonly columns: readonly Column<Row>[];
  readonly empty: string;
}

// Spread, because React sends even an undefined `className` to the browser, once for every cell.
const NUMERIC = { className: "numeric" };

/** A wide table scrolls inside its own box, which the keyboard can reach. */
function Scroller({ name, children }: { name: string; children: ReactNode }): ReactNode {
  return (
    <div role="region" aria-label={`${name} table`} tabIndex={0} className="card relative overflow-x-auto p-0">
      {children}
    </div>
  );
}

export function Table<Row>({ name, rows, columns, empty }: Props<Row>): ReactNode {
  if (rows.length === 0) return <p className="card py-12 text-center text-muted">{empty}</p>;
  return (
    <Scroller name={name}>
      <table className="data">
        <thead>
          <tr>
            {columns.map(({ label, numeric }, at) => (
              <th key={at} scope="col" {...(numeric && NUMERIC)}>
                {label || <span className="sr-only">Actions</span>}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={(row as { id?: string }).id ?? index}>
              {columns.map(({ cell, numeric }, at) => (
                <td key={at} {...(numeric && NUMERIC)}>
                  {cell(row)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}
