/**
 * Fixed ids for the demo's records, so that the gallery and the tests can link to them. They are
 * shaped like UUIDv7 and sort in the order given, before anything made later.
 */
export function demoIds<Name extends string>(series: number, records: Record<Name, unknown>): Record<Name, string> {
  const idAt = (at: number): string =>
    `01900000-0000-7000-8000-${String(series).padStart(6, "0")}${String(at + 1).padStart(6, "0")}`;
  return Object.fromEntries(Object.keys(records).map((name, at) => [name, idAt(at)])) as Record<Name, string>;
}

export function entriesOf<Name extends string, Value>(records: Record<Name, Value>): [Name, Value][] {
  return Object.entries(records) as [Name, Value][];
}
