import { batches } from "@/lib/base/lists";

// A row of two boxes is posted as two values. The form holds it as one text, so that rows merge like any list's items.

export type Pair = readonly [type: string, value: string];

export function pairText(pair: Pair): string {
  return JSON.stringify(pair);
}

/** A row may also be given as `type=value`. */
export function asPairText(text: string): string {
  const [type = "", ...value] = text.split("=");
  return text.startsWith('["') ? text : pairText([type, value.join("=")]);
}

export function pairOf(text: string): Pair {
  return JSON.parse(text) as Pair;
}

export function isBlank(pair: readonly string[]): boolean {
  return pair.join("") === "";
}

/** The rows in what a browser posted, without the blank ones. */
export function postedPairs(posted: readonly string[]): string[] {
  return batches(posted, 2)
    .filter((pair) => !isBlank(pair))
    .map(([type = "", value = ""]) => pairText([type, value]));
}
