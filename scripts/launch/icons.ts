import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import * as lucide from "lucide-react";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { inRoot } from "../paths";
import { filesIn } from "./stamp";

/** Writes the style sheet behind components/icon.tsx: a class for each Lucide icon that a component imports. */
export function writeIcons(): void {
  const source = filesIn("components").map((file) => readFileSync(inRoot(file), "utf8"));
  const imports = source.flatMap((text) => /import \{([^}]*)\} from "lucide-react"/.exec(text)?.[1] ?? []);
  const names = new Set(imports.join().match(/\w+/g));
  const rules = Object.entries(lucide)
    .filter(([name]) => names.has(name))
    .map(([, icon]) => ruleFor(icon as lucide.LucideIcon));
  mkdirSync(inRoot("components/generated"), { recursive: true });
  writeFileSync(inRoot("components/generated/icons.css"), rules.join("\n"));
}

function ruleFor(icon: lucide.LucideIcon): string {
  const svg = encodeURIComponent(renderToStaticMarkup(createElement(icon)));
  return `.icon-${icon.displayName} { --icon: url("data:image/svg+xml,${svg}"); }`;
}
