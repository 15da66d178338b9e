import type { ReactNode } from "react";
import { Link } from "./link";

export interface Column<Row> {
  readonly label: string;
  readonly cell: (row: Row) => ReactNode;
  /** Makes the cell a link. Without an address it stays plain text. */
  readonly href?: (row: Row) => string | undefined;
  readonly numeric?: boolean;
}

interface Props<Row> {
  readonly name: string;
  readonly rows: readonly Row[];
  readonly columns: readonly Column<Row>[];
  readonly empty: string;
  readonly keyOf?: (row: Row) => string;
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

export function Table<Row>({ name, rows, columns, empty, keyOf }: Props<Row>): ReactNode {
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
            <tr key={keyOf?.(row) ?? (row as { id?: string }).id ?? index}>
              {columns.map(({ cell, href, numeric }, at) => (
                <td key={at} {...(numeric && NUMERIC)}>
                  {href ? (
                    <Link className="link" href={href(row)}>
                      {cell(row)}
                    </Link>
                  ) : (
                    cell(row)
                  )}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}
