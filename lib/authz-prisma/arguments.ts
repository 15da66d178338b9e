import type { Row } from "./prisma";

/** The error for a query that the scoped client can't make safe. It is a programming error, never a refusal. */
export function unsupported(what: string, advice: string): TypeError {
  return new TypeError(`The scoped client does not support ${what}. ${advice}`);
}

/** Whether a value is an object literal, and not a date, an array or an instance such as `Prisma.skip`. */
export function isPlain(value: unknown): value is Row {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function objectOf(value: unknown, place: string): Row {
  if (!isPlain(value)) throw new TypeError(`${place} must be a plain object.`);
  return value;
}

/** An argument that is not listed is an error, so that a new Prisma feature cannot slip past the policy. */
export function argumentsOf(value: unknown, place: string, known: readonly string[]): Row {
  const args = objectOf(value ?? {}, `The argument of ${place}`);
  const stray = Object.keys(args).find((name) => !known.includes(name));
  if (stray !== undefined) throw unsupported(`"${stray}" in ${place}`, `It takes: ${known.join(", ")}.`);
  return args;
}

/** Prisma takes one item or a list in most places. */
export function listOf(value: unknown): unknown[] {
  if (value === undefined) return [];
  return Array.isArray(value) ? value : [value];
}

/** The entries that are set. In `select`, `orderBy` and `data`, Prisma takes undefined as "not mentioned". */
export function entriesOf(value: unknown, place: string): [string, unknown][] {
  return Object.entries(objectOf(value, place)).filter(([, entry]) => !isLeftOut(entry));
}

/** Undefined, or `Prisma.skip`. */
function isLeftOut(value: unknown): boolean {
  return value === undefined || (value instanceof Object && "ifUndefined" in value && !isPlain(value));
}

/** Throws on what Prisma would quietly drop from a filter, and on a reference to another column. */
export function assertValues(value: unknown, place: string): void {
  if (isLeftOut(value)) {
    throw unsupported(`undefined in ${place}`, "Prisma would drop the condition and match every row. Leave it out.");
  }
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return;
  if ("_ref" in value || "$type" in value || ("modelName" in value && "typeName" in value)) {
    throw unsupported(`a reference to another column in ${place}`, "Compare with a value.");
  }
  // Prisma would call it, and use a result that nothing has checked.
  if (isPlain(value) && "toJSON" in value) throw unsupported(`toJSON in ${place}`, "Give the value itself.");
  for (const part of Object.values(value)) assertValues(part, place);
}
