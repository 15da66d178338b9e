import MiniSearch from "minisearch";
import { searchText } from "@/lib/base/search";
import { type Pattern, STARTER_IDS } from "./pattern";
import { textOf } from "./sentences";

/** Offered as links on the index. */
export const TERMS = ["RBAC", "ABAC", "ReBAC", "IDOR", "impersonation", "multi-tenant"];

const FILLER = new Set(
  `a able an and be can do each for from have how i in is it let make may must my of on only or s should someone t that
  the their them this to when with without`.split(/\s+/),
);

/** "editing" and "edits" should both find "edit", and "companies" should find "company". */
function stemOf(word: string): string | null {
  const folded = searchText(word).toLowerCase();
  return FILLER.has(folded) ? null : folded.replace(/(?<=.{4})(ing|ies|ed|es|e|s|y)$/, "");
}

/** The word with each pair of neighbouring letters swapped. */
function swapsOf(word: string): string[] {
  if (word.length < 4 || word.length > 20) return [];
  return Array.from(
    { length: word.length - 1 },
    (_, at) => word.slice(0, at) + word.charAt(at + 1) + word.charAt(at) + word.slice(at + 2),
  );
}

function documentOf({ id, title, keywords, problem, rule, mistake, aspNet }: Pattern): Record<string, string> {
  return {
    id,
    title,
    keywords: keywords.join(" "),
    problem,
    rest: [...rule.map(textOf), mistake.text, aspNet].join(" "),
  };
}

/** The patterns that best match a query, which can be a term or a whole sentence. The best comes first. */
export function search(patterns: readonly Pattern[], query: string): Pattern[] {
  const index = new MiniSearch({ fields: ["id", "title", "keywords", "problem", "rest"], processTerm: stemOf });
  index.addAll(patterns.map(documentOf));
  const isKnown = (term: string): boolean => index.search(term, { processTerm: (same) => same }).length > 0;
  const results = index.search(query, {
    // A word that no pattern has may have two letters swapped, or a wrong letter, or two wrong letters if it is long.
    processTerm: (word) =>
      [word, ...swapsOf(word)].map(stemOf).find((term) => term === null || isKnown(term)) ?? stemOf(word),
    fuzzy: (term) => term.length >= 5 && !isKnown(term) && (term.length >= 8 ? 2 : 1),
    prefix: (term) => term.length >= 4 || !isKnown(term),
    boost: { id: 2, title: 3, keywords: 3, problem: 1.5 },
    // A loosely worded problem is most likely one that most apps have.
    boostDocument: (id) => (STARTER_IDS.some((starter) => starter === id) ? 1.3 : 1),
  });
  const best = results[0]?.score ?? 0;
  return results.filter(({ score }) => score >= best / 10).flatMap(({ id }) => patterns.filter((one) => one.id === id));
}
