/** A person or a record that an event refers to by id, or a role that it refers to by key. */
export type Reference =
  | { readonly kind: "person"; readonly id: string; readonly loggedName?: string }
  | { readonly kind: "actor"; readonly id: string; readonly loggedName: string }
  | { readonly kind: "role"; readonly key: string }
  | { readonly kind: "record"; readonly type: string; readonly id: string; readonly loggedName?: string };

/** What a screen shows. People choose names, so a name is set apart from the words around it. */
export type Part =
  | string
  | { readonly kind: "name"; readonly text: string; readonly path?: string }
  | { readonly kind: "aside"; readonly text: string }
  | { readonly kind: "moment"; readonly at: string };

/** Text whose references have not been looked up yet. */
export type Phrase = readonly (Part | Reference)[];

/** Builds a phrase from a template: say`${actor} suspended ${member}`. */
export function say(texts: TemplateStringsArray, ...values: readonly (Phrase | string)[]): Phrase {
  return texts.flatMap((text, at) => [text, values[at] ?? []].flat()).filter((part) => part !== "");
}

export function name(text: string): Phrase {
  return [{ kind: "name", text }];
}

/** A remark after a name, such as what it has since become. Nothing if there is none. */
export function aside(...remarks: readonly (string | false | null | undefined)[]): Part[] {
  const text = remarks.filter(Boolean).join(", ");
  return text === "" ? [] : [{ kind: "aside", text }];
}

export function person(id: string, loggedName?: string): Phrase {
  return [{ kind: "person", id, loggedName }];
}

export function role(key: string): Phrase {
  return [{ kind: "role", key }];
}

export function record(type: string, id: string, loggedName?: string): Phrase {
  return [{ kind: "record", type, id, loggedName }];
}

export function referencesIn(phrases: readonly Phrase[]): Reference[] {
  return phrases.flat().filter(isReference);
}

export function isReference(part: Part | Reference): part is Reference {
  return typeof part !== "string" && ["person", "actor", "role", "record"].includes(part.kind);
}

export function people(ids: readonly string[]): Phrase {
  return listOf(ids.map((id) => person(id)));
}

export function roles(keys: readonly string[]): Phrase {
  return listOf(keys.map(role));
}

/** "a, b and c". Past `most` items, the rest are counted. */
export function listOf(items: readonly Phrase[], most = 4): Phrase {
  const shown = items.length > most ? [...items.slice(0, most), [`${items.length - most} more`]] : items;
  return shown.flatMap((item, at) => (at === 0 ? item : [at === shown.length - 1 ? " and " : ", ", ...item]));
}
