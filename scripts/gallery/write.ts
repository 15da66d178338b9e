import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createHighlighter } from "shiki";
import { SetupError } from "@/lib/base/settings";
import { PATTERNS } from "@/lib/gallery";
import { type Excerpt, testFileOf } from "@/lib/gallery/pattern";
import { filesIn } from "../launch/stamp";
import { inRoot } from "../paths";
import { type Cut, regionsOf } from "./regions";

const THEMES = { light: "github-light-high-contrast", dark: "github-dark-high-contrast" };

/** Every region in the source by its name, and every scenario whole by its path. */
function cutAll(): [string, Cut][] {
  const read = (path: string): string => readFileSync(inRoot(path), "utf8");
  const source = filesIn("app", "components", "lib", "scripts").filter((path) => /(?<!\.test)\.tsx?$/.test(path));
  return [
    ...source.flatMap((path) => regionsOf(path, read(path))),
    ...filesIn("e2e/patterns").flatMap((path): [string, Cut][] => [
      ...regionsOf(path, read(path)),
      [path, { path, line: 1, code: read(path).trimEnd() }],
    ]),
  ];
}

/** Highlights what the gallery quotes, so that the running app needs neither Shiki nor its own source. */
export async function writeExcerpts(): Promise<void> {
  const cuts = cutAll();
  const highlighter = await createHighlighter({ themes: Object.values(THEMES), langs: ["ts", "tsx"] });
  const excerpts: Record<string, Excerpt> = {};
  for (const pattern of PATTERNS) {
    for (const name of [...pattern.excerpts, testFileOf(pattern)]) {
      const [cut, twin] = cuts.filter(([one]) => one === name).map(([, found]) => found);
      if (!cut?.code) throw new SetupError(`The pattern ${pattern.id} quotes "${name}", which is not in the source.`);
      if (twin) throw new SetupError(`Both ${cut.path} and ${twin.path} have a region "${name}".`);
      const lang = cut.path.endsWith("x") ? "tsx" : "ts";
      excerpts[name] ??= {
        ...cut,
        html: highlighter.codeToHtml(cut.code, { lang, themes: THEMES, defaultColor: "light-dark()" }),
      };
    }
  }
  mkdirSync(inRoot("lib/gallery/generated"), { recursive: true });
  writeFileSync(inRoot("lib/gallery/generated/excerpts.json"), JSON.stringify(excerpts));
}
