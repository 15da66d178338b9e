import type { Excerpt } from "@/lib/gallery/pattern";

export type Cut = Omit<Excerpt, "html">;

/** Each `// #region name` … `// #endregion` block of a file, without its markers and its indent. */
export function regionsOf(path: string, text: string): [name: string, cut: Cut][] {
  const blocks = text.matchAll(/^( *)\/\/ #region (\S+)\r?\n(.*?)^\1\/\/ #endregion/gms);
  return [...blocks].map(({ 1: indent, 2: name = "", 3: body = "", index }) => {
    const code = body.replace(new RegExp(`^${indent}`, "gm"), "").trimEnd();
    return [name, { path, code, line: text.slice(0, index).split("\n").length + 1 }];
  });
}
