import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { SetupError } from "@/lib/base/settings";
import { PATTERNS } from "@/lib/gallery";
import { quotesOf } from "@/lib/gallery/pattern";
import { type Excerpt, type Quote, keyOf } from "@/lib/gallery/quote";
import { inRoot } from "../paths";
import { type Cut, QuoteError } from "./cut";
import { cutSource } from "./declarations";
import { createRenderer } from "./highlight";
import { cutPatch } from "./patch";

function read(file: string): string {
  if (!existsSync(inRoot(file))) throw new QuoteError(`There is no file ${file}.`);
  return readFileSync(inRoot(file), "utf8");
}

function cut(quote: Quote): Cut {
  switch (quote.kind) {
    case "source":
      return cutSource(quote, read(quote.file));
    case "patch": {
      const original = `examples/blog/${quote.file}`;
      return cutPatch(quote, read(quote.patch), existsSync(inRoot(original)) ? read(original) : null);
    }
    case "mistake": {
      const lines = quote.code.split("\n").map((text) => ({ text }));
      return { path: "", extent: "mistake", code: quote.code, lines, imports: [], omitted: [] };
    }
  }
}

/** Everything that the gallery quotes, by its key. Throws one error that lists all that is missing. */
function cutAll(): Map<string, Cut> {
  const cuts = new Map<string, Cut>();
  const faults: string[] = [];
  for (const pattern of PATTERNS) {
    for (const quote of quotesOf(pattern)) {
      try {
        cuts.set(keyOf(quote), cut(quote));
      } catch (error) {
        if (!(error instanceof QuoteError)) throw error;
        faults.push(`  lib/gallery/patterns/${pattern.id}.ts: ${error.message}`);
      }
    }
  }
  if (faults.length > 0) throw new SetupError(["The gallery quotes code that is not there:", ...faults].join("\n"));
  return cuts;
}

/** Highlights what the gallery quotes, so that the running app needs neither Shiki nor its own source. */
export async function writeExcerpts(): Promise<void> {
  const cuts = cutAll();
  const { render, styleSheet } = await createRenderer();
  const excerpts = [...cuts].map(([key, one]): [string, Excerpt] => {
    const { path, extent, code, imports, omitted } = one;
    return [key, { path, extent, code, imports, omitted, html: render(one) }];
  });
  mkdirSync(inRoot("lib/gallery/generated"), { recursive: true });
  writeFileSync(inRoot("lib/gallery/generated/excerpts.json"), JSON.stringify(Object.fromEntries(excerpts)));
  writeFileSync(inRoot("lib/gallery/generated/colors.css"), styleSheet());
}
