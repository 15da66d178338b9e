import type { ValueKind } from "@/lib/guard/form-input";

export interface Choice {
  readonly value: string;
  readonly label: string;
}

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
  lines: "lines",
  pairs: "pairs",
  file: "file",
} as const satisfies Record<string, ValueKind>;

/** One input, described as data so that a server component can hand it to the form. */
export interface FieldSpec {
  readonly name: string;
  readonly label: string;
  readonly type?: keyof typeof KINDS;
  readonly value?: string | number | boolean | readonly string[] | null;
  readonly choices?: readonly Choice[];
  /** Left blank, it is saved as null. */
  readonly optional?: boolean;
  /** Shown, and not posted. */
  readonly readOnly?: boolean;
  /** Posted, and not shown. */
  readonly hidden?: boolean;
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

/** A field's value as the texts that a browser would post for it. */
export function textsOf({ type, value }: FieldSpec): readonly string[] {
  if (value === undefined || value === null || value === false) return [];
  if (typeof value === "object") return type === "checks" ? value : [value.join("\n")];
  if (value === true) return ["on"];
  return [type === "amount" ? (Number(value) / 100).toFixed(2) : String(value)];
}

export function choicesOf(items: readonly { id: string; name: string }[]): Choice[] {
  return items
    .map(({ id, name }) => ({ value: id, label: name }))
    .sort((left, right) => left.label.localeCompare(right.label));
}
