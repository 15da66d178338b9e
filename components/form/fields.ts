import type { PickerOptions } from "@/lib/features/choices/schema";
import type { ValueKind } from "@/lib/requests/form-input";
import { isLong } from "../picker/options";
import { asPairText, postedPairs } from "./pairs";

const KINDS = {
  text: "text",
  email: "text",
  password: "text",
  color: "text",
  textarea: "text",
  select: "text",
  amount: "amount",
  number: "number",
  checkbox: "flag",
  checks: "list",
  permissions: "list",
  lines: "lines",
  pairs: "pairs",
  file: "file",
  timeZone: "text",
} as const satisfies Record<string, ValueKind>;

/** One input, described as data so that a server component can hand it to the form. */
export interface FieldSpec extends Partial<PickerOptions> {
  readonly name: string;
  readonly label: string;
  readonly type?: keyof typeof KINDS;
  /** For `pairs`, each row as its `pairText` or as `type=value`. */
  readonly value?: string | number | boolean | readonly string[] | null;

  /** Left blank, it is saved as null. */
  readonly optional?: boolean;
  /** What a menu says until something is chosen. Without it, a short menu starts at its first choice. */
  readonly prompt?: string;
  /** Shown, and not posted. */
  readonly readOnly?: boolean;
  /** Posted, and not shown. */
  readonly hidden?: boolean;
  /** A list of permissions shows only the chosen ones until it is opened. */
  readonly collapsed?: boolean;
  readonly hint?: string;
  readonly autoComplete?: string;
}

export function kindsOf(fields: readonly FieldSpec[]): Record<string, ValueKind> {
  const posted = fields.filter(({ readOnly }) => !readOnly);
  return Object.fromEntries(
    posted.map(({ name, type = "text", optional }) => [
      name,
      optional && KINDS[type] === "text" ? "optional" : KINDS[type],
    ]),
  );
}

/** A menu that has a search box starts with nothing chosen, or searching without choosing would send its first choice. */
export function promptOf(field: FieldSpec): string | undefined {
  return field.prompt ?? (!field.optional && isLong(field) ? "Choose…" : undefined);
}

/** A field's value as the texts that the form holds for it. */
export function textsOf(field: FieldSpec): readonly string[] {
  const { type, value, optional, choices } = field;
  if (value === undefined || value === null || value === false) {
    return type === "select" && !optional && !promptOf(field) && choices?.[0] ? [choices[0].value] : [];
  }
  if (typeof value === "object")
    return type === "lines" ? [value.join("\n")] : type === "pairs" ? value.map(asPairText) : value;
  if (value === true) return ["on"];
  return [type === "amount" ? (Number(value) / 100).toFixed(2) : String(value).replace(/\r\n?/g, "\n")];
}

/** The same texts, from what a browser posted. */
export function postedTexts({ type }: FieldSpec, posted: readonly string[]): readonly string[] {
  return type === "pairs" ? postedPairs(posted) : posted;
}

/** Whether the form keeps what is typed here. It never holds a password or a file. */
export function isKept({ type, readOnly, hidden }: FieldSpec): boolean {
  return !readOnly && !hidden && type !== "password" && type !== "file" && type !== "timeZone";
}

export function isList({ type }: FieldSpec): boolean {
  return type === "checks" || type === "permissions" || type === "lines" || type === "pairs";
}
