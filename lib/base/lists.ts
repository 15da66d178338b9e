import { LIMITS } from "./limits";

/** Reads a space-separated column. */
export function words(text: string | null): string[] {
  return text ? text.split(" ") : [];
}

/** The items of a list that was typed or posted: one to a line, in one text or several. */
export function itemsOf(texts: readonly string[]): string[] {
  return texts.flatMap((text) => text.split("\n")).flatMap((line) => line.trim() || []);
}

export function unique<Item>(items: Iterable<Item>): Item[] {
  return [...new Set(items)];
}

/** The items that are not among the others. */
export function without<Item>(items: Iterable<Item>, others: Iterable<Item>): Item[] {
  const excluded = new Set(others);
  return [...items].filter((item) => !excluded.has(item));
}

export function batches<Item>(items: readonly Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, at) => items.slice(at * size, (at + 1) * size));
}

/** Loads rows for any number of ids, a statement's worth at a time. For none, it sends no statement. */
export async function inBatches<Row>(
  ids: readonly string[],
  load: (some: string[]) => PromiseLike<readonly Row[]>,
): Promise<Row[]> {
  const found: (readonly Row[])[] = [];
  for (const some of batches(unique(ids), LIMITS.idsPerQuery)) found.push(await load(some));
  return found.flat();
}

/** The items that are in one list and not in the other. */
export function inOnlyOne<Item>(left: readonly Item[], right: readonly Item[]): Item[] {
  return [...without(left, right), ...without(right, left)];
}

export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

export function sameItems(left: readonly string[], right: readonly string[]): boolean {
  return inOnlyOne(left, right).length === 0;
}

/** An item and each one above it, nearest first, for as far up as the map holds them. */
export function upFrom<Item extends { readonly parentId: string | null }>(
  items: ReadonlyMap<string, Item | null>,
  id: string | null,
): Item[] {
  const chain: Item[] = [];
  for (let item = items.get(id ?? ""); item && !chain.includes(item); item = items.get(item.parentId ?? "")) {
    chain.push(item);
  }
  return chain;
}

/** Names for a message that has to stay short: up to four that fit in 100 characters, and how many more there are. */
export function firstFew(names: readonly string[]): string {
  const shown = names.slice(0, 4);
  while (shown.length > 1 && shown.join(", ").length > 100) shown.pop();
  const text = shown.join(", ").replace(/^(.{99}).{2,}$/su, "$1…");
  return shown.length < names.length ? `${text} and ${names.length - shown.length} more` : text;
}
