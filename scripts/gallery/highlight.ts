import path from "node:path";
import { createHighlighter } from "shiki";
import type { Cut } from "./cut";

const THEMES = { light: "github-light-high-contrast", dark: "github-dark-high-contrast" };
const LANGUAGES: Readonly<Record<string, string>> = { ".ts": "ts", ".prisma": "prisma" };

/** These elements tell a screen reader what the colours tell everyone else. */
const ELEMENTS = { highlight: "mark", added: "ins", removed: "del", gap: "span" };

export async function createRenderer(): Promise<(cut: Cut) => string> {
  const highlighter = await createHighlighter({ themes: Object.values(THEMES), langs: ["ts", "tsx", "prisma"] });
  return ({ path: file, lines }) =>
    highlighter.codeToHtml(lines.map(({ text }) => text).join("\n"), {
      lang: LANGUAGES[path.extname(file)] ?? "tsx",
      themes: THEMES,
      defaultColor: "light-dark()",
      transformers: [
        {
          line(node, number) {
            const mark = lines[number - 1]?.mark;
            if (mark === undefined) return;
            node.tagName = ELEMENTS[mark];
            node.properties["data-mark"] = mark;
          },
          // Shiki repeats each colour in two variables, which would double the size of a page.
          span(node) {
            node.properties.style = String(node.properties.style).replace(/;?--shiki-[^;]+/g, "");
          },
        },
      ],
    });
}
