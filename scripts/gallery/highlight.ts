import path from "node:path";
import { createHighlighter } from "shiki";
import type { Cut } from "./cut";

const THEMES = { light: "github-light-high-contrast", dark: "github-dark-high-contrast" };
const LANGUAGES: Readonly<Record<string, string>> = { ".ts": "ts", ".prisma": "prisma" };

/** These elements tell a screen reader what the colours tell everyone else. */
const ELEMENTS = { highlight: "mark", added: "ins", removed: "del", gap: "span" };

export interface Renderer {
  readonly render: (cut: Cut) => string;
  /** The colours of everything that was rendered. */
  readonly styleSheet: () => string;
}

export async function createRenderer(): Promise<Renderer> {
  const highlighter = await createHighlighter({ themes: Object.values(THEMES), langs: ["ts", "tsx", "prisma"] });
  const classes = new Map<string, string>();
  const render = ({ path: file, lines }: Cut): string =>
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
          // A style attribute on every token would more than double the size of a page.
          span(node) {
            const style = String(node.properties.style);
            if (!classes.has(style)) classes.set(style, `c${String(classes.size)}`);
            node.properties = { class: classes.get(style) };
          },
        },
      ],
    });
  return { render, styleSheet: () => [...classes].map(([style, name]) => `.shiki .${name} { ${style} }`).join("\n") };
}
