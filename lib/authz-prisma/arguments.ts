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
  const names = Object.keys(args);
  if (names.some((name) => isSkip(args[name]))) {
    return argumentsOf(Object.fromEntries(entriesOf(args, place)), place, known);
  }
  const stray = names.find((name) => !known.includes(name));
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

export function isLeftOut(value: unknown): boolean {
  return value === undefined || isSkip(value);
}

/** Whether this is `Prisma.skip`. */
export function isSkip(value: unknown): boolean {
  return value instanceof Object && "ifUndefined" in value && !isPlain(value);
}

/** A column in the place of a value, such as `db.post.fields.likes`. */
export interface FieldReference {
  readonly modelName: string;
  readonly name: string;
}

/**
 * Throws on what Prisma would quietly drop from a filter. A reference to another column is added to `references`, and
 * is an error where there is no such list.
 */
export function assertValues(value: unknown, place: string, references?: FieldReference[]): void {
  if (isLeftOut(value)) {
    const advice = "Leave it out, or write Prisma.skip if you mean that.";
    throw unsupported(`undefined in ${place}`, `Prisma would drop the condition and pick the wrong rows. ${advice}`);
  }
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return;
  if (references && isReference(value)) return void references.push(value);
  if ("_ref" in value || "$type" in value || isReference(value)) {
    throw unsupported(
      `a reference to another column in ${place}`,
      "Only a filter takes one, from the model's `fields`.",
    );
  }
  // Prisma would call it, and use a result that nothing has checked.
  if (isPlain(value) && "toJSON" in value) throw unsupported(`toJSON in ${place}`, "Give the value itself.");
  for (const part of Object.values(value)) assertValues(part, place, references);
}

export function isReference(value: unknown): value is FieldReference {
  return value instanceof Object && "modelName" in value && "typeName" in value;
}
