import { textOf } from "./filter";
import type { MadeRecords } from "./model";
import type { Row } from "./prisma";

/** The records that one call has made so far. The caller may point at these, whether or not they can view them yet. */
export class Made implements MadeRecords {
  readonly #rows = new Map<string, Row[]>();
  /** The values that the rows have in each set of columns that was asked about. */
  readonly #indexes = new Map<string, { readonly values: Set<string>; count: number }>();

  add(model: string, rows: readonly Row[]): void {
    const known = this.#rows.get(model) ?? [];
    for (const row of rows) known.push(row);
    this.#rows.set(model, known);
  }

  /** As they were stored, in order. */
  rowsOf(model: string): readonly Row[] {
    return this.#rows.get(model) ?? [];
  }

  /** Whether one of them has all these values. */
  has(model: string, values: Row): boolean {
    const columns = Object.keys(values);
    const name = [model, ...columns].join();
    const index = this.#indexes.get(name) ?? { values: new Set(), count: 0 };
    for (const row of this.rowsOf(model).slice(index.count)) index.values.add(textOf(row, columns));
    index.count = this.rowsOf(model).length;
    this.#indexes.set(name, index);
    return index.values.has(textOf(values, columns));
  }
}
