import type { AccessTable } from "./table";
import type { Cell } from "./table-text";

export interface AccessChange extends Pick<Cell, "record" | "caller" | "action"> {
  /** The fields that were gained or lost, if the action itself is allowed in both tables. */
  readonly fields?: readonly string[];
}

export interface TableComparison {
  readonly widened: readonly AccessChange[];
  readonly narrowed: readonly AccessChange[];
  toString(): string;
}

/**
 * What the second table allows and the first doesn't, and the reverse. An action that only one policy has counts as
 * refused in the other. Both tables must have the same callers and records, or a change could go unseen.
 */
export function compareTables(before: AccessTable, after: AccessTable): TableComparison {
  for (const side of ["caller", "record"] as const) {
    const [old, now] = [before, after].map(({ cells }) => new Set(cells.map((cell) => cell[side])));
    const odd = [...(old ?? []), ...(now ?? [])].find((name) => !old?.has(name) || !now?.has(name));
    if (odd !== undefined) throw new TypeError(`Only one of the two tables has the ${side} "${odd}".`);
  }
  const [widened, narrowed] = [gains(before, after), gains(after, before)];
  const lines = [
    ...widened.map((change) => `+ ${change.caller} can now ${inWords(change)}`),
    ...narrowed.map((change) => `- ${change.caller} can no longer ${inWords(change)}`),
  ];
  return { widened, narrowed, toString: () => lines.join("\n") || "Nobody gains or loses access." };
}

function gains(from: AccessTable, to: AccessTable): AccessChange[] {
  const keyOf = ({ record, caller, action }: Cell): string => JSON.stringify([record, caller, action]);
  const earlier = new Map(from.cells.map((cell) => [keyOf(cell), cell]));
  return to.cells.flatMap((cell): AccessChange[] => {
    const { record, caller, action } = cell;
    const old = earlier.get(keyOf(cell));
    if (!cell.allowed) return [];
    if (!old?.allowed) return [{ record, caller, action }];
    const fields = Object.keys(old.refusedFields).filter((field) => !Object.hasOwn(cell.refusedFields, field));
    return fields.length > 0 ? [{ record, caller, action, fields }] : [];
  });
}

function inWords({ action, record, fields }: AccessChange): string {
  return `${action} "${record}"${fields ? ` (${fields.join(", ")})` : ""}`;
}
