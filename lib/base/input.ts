import { z } from "zod";
import { formatAmount } from "./amounts";
import { readDay } from "./days";
import { EMAIL, cleanEmail } from "./emails";
import { dropInvisible, trimInvisible } from "./invisible";
import { LIMITS } from "./limits";
import { unique } from "./lists";
import { type FieldError, invalidFields } from "./problem";
import { isTimeZone } from "./time-zones";

/** Checks input against its schema, and throws a 400 that names each field at fault. */
export function parse<Value>(schema: z.ZodType<Value>, input: unknown): Value {
  const parsed = schema.safeParse(input, { error: plainMessage });
  if (parsed.success) return parsed.data;
  throw invalidFields(parsed.error.issues.flatMap(fieldErrors).slice(0, 20));
}

const KINDS: Record<string, string> = {
  string: "text",
  number: "a number",
  int: "a whole number",
  boolean: "true or false",
  array: "a list",
  object: "a JSON object",
};

function plainMessage(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code === "invalid_value") return `Must be one of: ${issue.values.join(", ")}.`;
  if (issue.code !== "invalid_type") return undefined;
  const absent = (issue.input === undefined || issue.input === null) && Boolean(issue.path?.length);
  return absent ? "Required." : `Must be ${KINDS[issue.expected] ?? issue.expected}.`;
}

function fieldErrors(issue: z.core.$ZodIssue): FieldError[] {
  const path = issue.path.map(String);
  if (issue.code !== "unrecognized_keys") return [{ field: path.join("."), message: issue.message }];
  return issue.keys.map((key) => ({
    field: [...path, key.slice(0, 64)].join("."),
    message: "There is no such field, or it is not yours to set.",
  }));
}

/** Text that both databases can store: PostgreSQL refuses NUL, and half a surrogate pair is not UTF-8. */
export function storable(text: string): boolean {
  return !text.includes("\0") && text.isWellFormed();
}

function text(max: number, start: z.ZodString = z.string()): z.ZodString {
  return start
    .trim()
    .max(max, `Use at most ${max.toLocaleString("en-US")} characters.`)
    .refine(storable, "Holds a NUL byte or broken Unicode.");
}

/** Zero-width characters alone would make a title that nobody can see or click. */
function visible(schema: z.ZodString): z.ZodString {
  return schema
    .min(1, { error: "Required.", abort: true })
    .refine((value) => /[^\s\p{Default_Ignorable_Code_Point}]/u.test(value), "Holds only invisible characters.");
}

/** One line of text, which may be empty. */
export function optionalLine(max: number): z.ZodString {
  return text(max).refine(
    (value) => !/(?!\0)\p{Cc}/u.test(value),
    "Must be one line, with no tabs or control characters.",
  );
}

export function line(max: number): z.ZodString {
  return visible(optionalLine(max));
}

/** One line of text, or null. Blank means null. */
export function nullableLine(max: number): z.ZodType<string | null> {
  return optionalLine(max)
    .nullable()
    .transform((value) => value || null);
}

/** Any number of lines, or none. */
export function optionalParagraphs(max: number): z.ZodString {
  return text(max);
}

export function paragraphs(max: number): z.ZodString {
  return visible(text(max));
}

/** A value that has to match another exactly, such as a claim. */
export function pastedLine(max: number): z.ZodString {
  return line(max).overwrite(trimInvisible);
}

/** A key, a slug or a permission, in which an invisible character can only be an accident. */
export function keyText(max: number): z.ZodString {
  return visible(text(max, z.string().overwrite(dropInvisible)));
}

export const email = line(254)
  .overwrite(cleanEmail)
  .refine((address) => EMAIL.test(address), "Write one address, such as name@example.com.");

export const timeZone = keyText(60)
  .refine(isTimeZone, "Write a time zone such as Europe/Paris.")
  .describe("The IANA time zone that days are reckoned in. UTC unless given.");

/** The shape of every id, slug and link token. Anything else cannot name a record and never reaches a query. */
export const IDENTIFIER = /^[\w.-]{1,128}$/;

export const id = z
  .string()
  .regex(IDENTIFIER, { error: ({ input }) => (input === "" ? "Required." : "This is not an id.") });

export function wholeNumber(min: number, max: number): z.ZodNumber {
  const range = `Must be a whole number from ${min.toLocaleString("en-US")} to ${max.toLocaleString("en-US")}.`;
  return z.number().min(min, { error: range, abort: true }).max(max, { error: range, abort: true }).int(range);
}

export function cents(min = 0): z.ZodNumber {
  const range = { error: `Must be from ${formatAmount(min)} to ${formatAmount(LIMITS.cents)}.`, abort: true };
  return z.number().min(min, range).max(LIMITS.cents, range).int("Must be a whole number of cents.");
}

export const day = line(40)
  .transform((typed, context) => {
    const reading = readDay(typed);
    if ("value" in reading) return reading.value;
    context.addIssue(reading.error);
    return z.NEVER;
  })
  .describe("YYYY-MM-DD, or any spelling that can only mean one day");

/** A list in which order and repeats do not count. */
export function setOf<Item extends string>(item: z.ZodType<Item>, max: number, min = 0): z.ZodType<Item[]> {
  return z
    .array(item)
    .min(min, "Choose at least one.")
    .max(max, `Give at most ${max.toLocaleString("en-US")}.`)
    .transform(unique);
}
