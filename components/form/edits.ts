import { sameItems, unique, without } from "@/lib/base/lists";
import type { FormState } from "@/lib/requests/form-state";
import { type FieldSpec, isKept, isList, postedTexts, textsOf } from "./fields";

// A form holds only what its person changed. The rest comes from the server each time that the page is rendered,
// so saving after a conflict never puts back what someone else took away.

export interface Edit {
  /** What the field held, and the record's version, before the change. */
  readonly from: readonly string[];
  readonly version?: number;
  readonly to: readonly string[];
}

export type Edits = Readonly<Record<string, Edit | undefined>>;

function same(left: readonly string[], right: readonly string[]): boolean {
  const [one, other] = [left.filter(Boolean), right.filter(Boolean)];
  return one.length === other.length && sameItems(one, other);
}

/** What a field shows. Of a list, only the items that were added and removed are laid over its present value. */
export function shownTexts(field: FieldSpec, edits: Edits): readonly string[] {
  const present = textsOf(field);
  const edit = isKept(field) ? edits[field.name] : undefined;
  if (edit === undefined) return present;
  if (!isList(field)) return edit.to;

  const { from, to } = edit;
  const merged = same(from, present) ? to : unique([...without(present, without(from, to)), ...without(to, from)]);
  // A box that has been disabled since it was edited could not be put back by hand, so it shows what is stored.
  const disabled = (field.choices ?? []).flatMap(({ value, disabledBecause }) => (disabledBecause ? value : []));
  return [...without(merged, disabled), ...present.filter((text) => disabled.includes(text))];
}

export function withEdit(edits: Edits, field: FieldSpec, to: readonly string[], version: number | undefined): Edits {
  const present = textsOf(field);
  const start = (!isList(field) && edits[field.name]) || { from: present, version };
  return { ...edits, [field.name]: same(to, present) ? undefined : { ...start, to } };
}

/** A field with no stored value is empty again after each save. */
export function isEmptied({ value }: FieldSpec): boolean {
  return value === undefined;
}

/** What is left in these fields once `sent` has been saved: whatever was typed while it was on its way. */
export function editsAfter(fields: readonly FieldSpec[], sent: Edits, now: Edits): Edits {
  const left = fields.map((field): [string, Edit | undefined] => {
    const { name } = field;
    const [saved, edit] = [sent[name], now[name]];
    if (edit === undefined || edit === saved) return [name, undefined];
    const [gone, text = ""] = [saved?.to[0], edit.to[0]];
    const continues = isEmptied(field) && !isList(field) && gone !== undefined && text.startsWith(gone);
    return [name, continues ? { ...edit, to: [text.slice(gone.length)] } : edit];
  });
  return { ...now, ...Object.fromEntries(left) };
}

/** Edits that began before `sent` was saved, as edits of what it has stored. */
export function editsOver(sent: Edits, now: Edits): Edits {
  const rebased = Object.entries(now).map(([name, edit]) => [
    name,
    edit && { from: sent[name]?.to ?? edit.from, to: edit.to },
  ]);
  return Object.fromEntries(rebased) as Edits;
}

/** Those edits that this form can still take, and that don't match what is stored by now. */
export function stillUnsaved(fields: readonly FieldSpec[], edits: Edits): Edits {
  const isOffered = ({ name, choices, more }: FieldSpec): boolean => {
    const { from = [], to = [] } = edits[name] ?? {};
    return !choices || more !== undefined || without(to, [...from, ...choices.map(({ value }) => value)]).length === 0;
  };
  const differs = (field: FieldSpec): boolean =>
    isKept(field) && isOffered(field) && !same(shownTexts(field, edits), textsOf(field));
  return Object.fromEntries(fields.filter(differs).map(({ name }) => [name, edits[name]]));
}

/** The edits in a form that was posted without JavaScript, and has come back. */
export function editsIn(fields: readonly FieldSpec[], state: FormState | null): Edits {
  const { typed, base } = state ?? {};
  if (typed === undefined) return {};
  const edits = fields.filter(isKept).map((field): [string, Edit | undefined] => {
    const [from, to] = [base?.texts[field.name] ?? textsOf(field), postedTexts(field, typed[field.name] ?? [])];
    return [field.name, same(from, to) ? undefined : { from, to, version: base?.version }];
  });
  return Object.fromEntries(edits);
}

/** An edit that would replace what someone else has since written in the same field. */
export function findClash(fields: readonly FieldSpec[], edits: Edits): Edit | undefined {
  const clashes = (field: FieldSpec): boolean => {
    const edit = edits[field.name];
    return edit !== undefined && !isList(field) && !same(edit.from, textsOf(field)) && !same(edit.to, textsOf(field));
  };
  return edits[fields.filter(isKept).find(clashes)?.name ?? ""];
}
