import type { PatchQuote } from "@/lib/gallery/quote";
import { type Cut, type Line, QuoteError } from "./cut";

/** The patches have one line of context, which is too little to read them by. The rest comes from the file. */
const CONTEXT = 3;

/** Each file's part of a unified diff, by the file's path. */
export function diffsIn(patch: string): Map<string, string> {
  const diffs = patch.split(/^(?=--- .*\n\+\+\+ )/m);
  return new Map(
    diffs.flatMap((diff) => [...diff.matchAll(/^\+\+\+ b\/(.+)$/gm)].map(([, file = ""]) => [file, diff])),
  );
}

/** What a patch does to one file. `original` is that file's text, or null if there is no such file yet. */
export function cutPatch({ patch, file }: PatchQuote, patchText: string, original: string | null): Cut {
  const diff = diffsIn(patchText).get(file);
  if (diff === undefined) throw new QuoteError(`${patch} doesn't change ${file}.`);
  const lines = applied(diff, original?.trimEnd().split("\n") ?? []);
  if (lines === null) throw new QuoteError(`${patch} no longer applies to ${file}.`);

  const common = { path: file, imports: [], omitted: [] };
  if (original !== null) return { ...common, extent: "diff", code: diff, lines: nearChanges(lines) };
  const texts = lines.map(({ text }) => text);
  return { ...common, extent: "new file", code: texts.join("\n"), lines: texts.map((text) => ({ text })) };
}

/** Every line of the file before and after, in order. Null if a hunk doesn't match it. */
function applied(diff: string, original: readonly string[]): Line[] | null {
  const lines: Line[] = [];
  let next = 0;
  const keepUpTo = (end: number): void => {
    for (; next < end; next += 1) lines.push({ text: original[next] ?? "" });
  };
  for (const line of diff.split("\n").slice(2, -1)) {
    const [sign, text] = [line[0], line.slice(1)];
    if (sign === "@") keepUpTo(Number(/-(\d+)/.exec(text)?.[1]) - 1);
    else if (sign === "+") lines.push({ text, mark: "added" });
    else if (original[next++] !== text) return null;
    else lines.push(sign === "-" ? { text, mark: "removed" } : { text });
  }
  keepUpTo(original.length);
  return lines;
}

/** The changes, the lines around them, and the first line of the model or function that each is in. */
function nearChanges(lines: readonly Line[]): Line[] {
  const changed = lines.flatMap(({ mark }, at) => (mark ? at : []));
  const openings = changed.map((change) => lines.findLastIndex(({ text }, at) => at <= change && /^\w/.test(text)));
  const isShown = (at: number): boolean =>
    openings.includes(at) || changed.some((change) => Math.abs(change - at) <= CONTEXT);
  return lines.flatMap((line, at): Line[] => {
    if (isShown(at)) return [line];
    return at === 0 || isShown(at - 1) ? [{ text: "", mark: "gap" }] : [];
  });
}
