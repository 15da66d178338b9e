/** A person or a record that an event refers to by id, or a role that it refers to by key. */
export type Reference =
  | { readonly kind: "person"; readonly id: string; readonly loggedName?: string }
  | { readonly kind: "actor"; readonly id: string; readonly loggedName: string }
  | { readonly kind: "role"; readonly key: string }
  | { readonly kind: "record"; readonly type: string; readonly id: string };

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

export function person(id: string, loggedName?: string): Phrase {
  return [{ kind: "person", id, loggedName }];
}

export function role(key: string): Phrase {
  return [{ kind: "role", key }];
}

export function record(type: string, id: string): Phrase {
  return [{ kind: "record", type, id }];
}

/** "a, b and c". Past `most` items, the rest are counted. */
export function listOf(items: readonly Phrase[], most = 4): Phrase {
  const shown = items.length > most ? [...items.slice(0, most), [`${items.length - most} more`]] : items;
  return shown.flatMap((item, at) => (at === 0 ? item : [at === shown.length - 1 ? " and " : ", ", ...item]));
}
