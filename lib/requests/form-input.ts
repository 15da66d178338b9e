import { z } from "zod";
import { type Reading, readAmount, readWholeNumber } from "@/lib/base/amounts";
import { batches, itemsOf } from "@/lib/base/lists";
import { type FieldError, invalid, invalidFields } from "@/lib/base/problem";
import type { Params } from "@/lib/resources";

const KINDS = ["text", "optional", "amount", "number", "flag", "list", "lines", "pairs", "file"] as const;

/** How a form's text becomes the JSON value that the API would have been sent. */
export type ValueKind = (typeof KINDS)[number];

const meta = z.object({
  params: z.record(z.string(), z.string()).default({}),
  version: z.number().optional(),
  kinds: z.record(z.string(), z.enum(KINDS)).default({}),
  person: z.string().optional(),
  nonce: z.string().max(200).optional(),
  scripted: z.boolean().optional(),
});

/**
 * What a form posts about itself, in the field `_form`. It is the browser's word, like the rest:
 * the params are authorized as an address would be, and the values meet the endpoint's schema.
 */
export interface FormMeta {
  readonly params: Params;
  readonly version?: number;
  readonly kinds: Readonly<Record<string, ValueKind>>;
  /** The account that the form was rendered for. */
  readonly person?: string;
  /** The same for every repeat of one submission, such as both halves of a double click. */
  readonly nonce?: string;
  /** Sent by a script, which still holds what was typed. */
  readonly scripted?: boolean;
}

/** Null if what was sent is not one of our forms. */
export function readFormMeta(form: unknown): FormMeta | null {
  try {
    return meta.parse(JSON.parse(textOf((form as FormData).get("_form")) || "{}"));
  } catch {
    return null;
  }
}

function fieldNames(form: FormData): string[] {
  return [...form.keys()].filter((name) => !/^(_form$|_base$|_confirmed$|_sends:|\$ACTION)/.test(name));
}

/** An unticked box is not posted at all, so the fields are those declared as well as those sent. */
export async function readForm(form: FormData, { kinds }: FormMeta): Promise<Record<string, unknown>> {
  const input = new Map<string, unknown>();
  const errors: FieldError[] = [];
  for (const field of new Set([...Object.keys(kinds), ...fieldNames(form)])) {
    const reading = await readValue(Object.hasOwn(kinds, field) ? kinds[field] : "text", form.getAll(field));
    if ("error" in reading) errors.push({ field, message: reading.error });
    else input.set(field, reading.value);
    for (const [name, value] of Object.entries(sentWithChoice(form, field))) input.set(name, value);
  }
  if (errors.length > 0) throw invalidFields(errors);
  return Object.fromEntries(input);
}

const sends = z.record(z.string(), z.record(z.string(), z.number()));

/** A menu posts what each of its choices `sends`, so that it needs no JavaScript. Only the chosen one's counts. */
function sentWithChoice(form: FormData, field: string): Record<string, number> {
  const posted = textOf(form.get(`_sends:${field}`));
  if (posted === "") return {};
  try {
    return new Map(Object.entries(sends.parse(JSON.parse(posted)))).get(textOf(form.get(field))) ?? {};
  } catch {
    throw invalid(field, "This choice could not be read. Reload the page and try again.");
  }
}

async function readValue(kind: ValueKind = "text", entries: readonly FormDataEntryValue[]): Promise<Reading<unknown>> {
  const [first] = entries;
  const text = textOf(first);
  const blank = text.trim() === "";
  switch (kind) {
    case "text":
      return { value: text };
    case "optional":
      return { value: blank ? null : text };
    case "amount":
      return blank ? { value: null } : readAmount(text);
    case "number":
      return blank ? { value: null } : readWholeNumber(text);
    case "flag":
      return { value: text === "on" };
    case "list":
      return { value: itemsOf(entries.map(textOf)) };
    case "lines":
      return { value: itemsOf([text]) };
    case "pairs":
      return readPairs(entries.map(textOf));
    case "file":
      return {
        value:
          first instanceof Blob && first.size > 0 ? Buffer.from(await first.arrayBuffer()).toString("base64") : null,
      };
  }
}

/** Each row is posted as its type and then its value. Blank rows are left out. */
function readPairs(texts: readonly string[]): Reading<unknown> {
  const rows = batches(texts, 2).filter((row) => row.join("").trim() !== "");
  if (rows.some(([type, value]) => !type?.trim() || !value?.trim())) {
    return { error: "Give each row both a type and a value, or leave both empty." };
  }
  return { value: rows.map(([type, value]) => ({ type, value })) };
}

/** Browsers post every line break as CRLF. */
function textOf(entry: FormDataEntryValue | null | undefined): string {
  return typeof entry === "string" ? entry.replaceAll("\r\n", "\n") : "";
}

const base = z.object({ version: z.number().optional(), texts: z.record(z.string(), z.array(z.string())) });

/** What a form showed before anything was typed. A browser without JavaScript posts it in the field `_base`. */
export type Base = z.infer<typeof base>;

/** What was typed, and over what, to render the form again without JavaScript. Passwords are not sent back. */
export function typedValues(form: FormData): { typed: Record<string, string[]>; base?: Base } {
  const names = fieldNames(form).filter((name) => !/password/i.test(name));
  const typed = Object.fromEntries(names.map((name) => [name, form.getAll(name).map(textOf)]));
  try {
    return { typed, base: base.parse(JSON.parse(textOf(form.get("_base")))) };
  } catch {
    return { typed };
  }
}
