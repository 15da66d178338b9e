/**
 * The fields of a PATCH that each need their own action. A form sends back fields that it has not changed, and those
 * need nothing. If nothing changes, the fields that were sent count, so that a PATCH is never answered unchecked.
 */
export function fieldsToCheck<Input extends object>(stored: object, input: Input): (keyof Input)[] {
  const sent = Object.entries(input).filter(([, value]) => value !== undefined);
  const changed = sent.filter(([field, value]) => Reflect.get(stored, field) !== value);
  return (changed.length > 0 ? changed : sent).map(([field]) => field as keyof Input);
}
