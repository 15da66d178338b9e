import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { SetupError } from "@/lib/base/settings";
import { PATTERNS } from "@/lib/gallery";
import { quotesOf } from "@/lib/gallery/pattern";
import { type Excerpt, type OwnCode, type Quote, keyOf } from "@/lib/gallery/quote";
import { IN_YOUR_APP, filesOf, isTest, tableTestIn } from "../in-your-app/files";
import { inRoot } from "../paths";
import { type Cut, QuoteError } from "./cut";
import { cutSource } from "./declarations";
import { type Renderer, createRenderer } from "./highlight";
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

/** Most apps have these files. */
const ALREADY_THERE = ["prisma/schema.prisma", "lib/auth.ts", "lib/guards.ts", "next.config.ts"];

function ownCodeOf(id: string, render: Renderer["render"]): OwnCode {
  const own = filesOf(id);
  if (![...own.keys()].some(isTest)) throw new SetupError(`${IN_YOUR_APP}/${id} is missing, or has no test.`);
  const signsIn = [...own.values()].some((text) => text.includes('from "./session"'));
  const helpers = [...filesOf("base")].filter(([path]) => signsIn && path.startsWith("test/"));

  const excerptOf = ([path, code]: readonly [string, string]): Excerpt => {
    const extent = ALREADY_THERE.includes(path) ? "lines to add" : "whole file";
    const whole = { path, extent, code, imports: [], omitted: [] } as const;
    const lines = code.trimEnd().split("\n");
    return { ...whole, html: render({ ...whole, lines: lines.map((text) => ({ text })) }) };
  };
  return {
    files: [...own].filter(([path]) => !isTest(path)).map(excerptOf),
    tests: [...[...own].filter(([path]) => isTest(path)), ...helpers].map(excerptOf),
    opensInPlayground: tableTestIn(own) !== undefined,
  };
}

/** Highlights what the gallery quotes, so that the running app needs neither Shiki nor its own source. */
export async function writeExcerpts(): Promise<void> {
  const cuts = cutAll();
  const { render, styleSheet } = await createRenderer();
  const excerpts = [...cuts].map(([key, one]): [string, Excerpt] => {
    const { path, extent, code, imports, omitted } = one;
    return [key, { path, extent, code, imports, omitted, html: render(one) }];
  });
  const ownCode = PATTERNS.map(({ id }): [string, OwnCode] => [id, ownCodeOf(id, render)]);
  mkdirSync(inRoot("lib/gallery/generated"), { recursive: true });
  writeFileSync(inRoot("lib/gallery/generated/own-code.json"), JSON.stringify(Object.fromEntries(ownCode)));
  writeFileSync(inRoot("lib/gallery/generated/excerpts.json"), JSON.stringify(Object.fromEntries(excerpts)));
  writeFileSync(inRoot("lib/gallery/generated/colors.css"), styleSheet());
}
