import MiniSearch from "minisearch";
import { searchText } from "@/lib/base/search";
import { type Pattern, STARTER_IDS } from "./pattern";
import { textOf } from "./sentences";

/** Offered as links on the index. */
export const TERMS = ["RBAC", "ABAC", "ReBAC", "IDOR", "impersonation", "multi-tenant"];

const FILLER = new Set(
  "a an and can do each for from how i in is it let may must my of on or s should the their to with without".split(" "),
);

/** "editing" and "edits" should both find "edit", and "companies" should find "company". */
function stemOf(word: string): string | null {
  const folded = searchText(word).toLowerCase();
  return FILLER.has(folded) ? null : folded.replace(/(?<=.{4})(ing|ies|ed|es|e|s|y)$/, "");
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
  const results = index.search(query, {
    prefix: true,
    boost: { id: 2, title: 3, keywords: 3, problem: 1.5 },
    // A loosely worded problem is most likely one that most apps have.
    boostDocument: (id) => (STARTER_IDS.some((starter) => starter === id) ? 1.5 : 1),
  });
  const best = results[0]?.score ?? 0;
  return results.filter(({ score }) => score >= best / 10).flatMap(({ id }) => patterns.filter((one) => one.id === id));
}
