/**
 * The actions that a PATCH asks for, given the action that each field needs. A form sends back fields that it has not
 * changed, and those need none. `fallback` is what to check if nothing changes: the action of the first field sent.
 */
export function actionsIn<Field extends string, Action extends string>(
  needs: Readonly<Record<Field, Action>>,
  stored: Readonly<Record<NoInfer<Field>, unknown>>,
  input: Readonly<Partial<Record<NoInfer<Field>, unknown>>>,
): { actions: ReadonlySet<Action>; fallback: Action | "update" } {
  const sent = (Object.keys(needs) as Field[]).filter((field) => input[field] !== undefined);
  const changed = sent.filter((field) => input[field] !== stored[field]);
  return { actions: new Set(changed.map((field) => needs[field])), fallback: sent[0] ? needs[sent[0]] : "update" };
}

/** The new owner that a PATCH asks for. Sent back beside other fields, the present owner asks for nothing. */
export function newOwnerIn(stored: { ownerId: string | null }, input: { ownerId?: string }): string | undefined {
  return input.ownerId !== stored.ownerId || Object.keys(input).length === 1 ? input.ownerId : undefined;
}
