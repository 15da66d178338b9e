import type { Statement } from "./clause";
import { list, shareVerbs } from "./grammar";
import { inWords } from "./phrases";

/** The longest reason that is generated. The explanation's tree has whatever doesn't fit. */
const MAX_REASON_LENGTH = 200;

/** A clause with the value of each part, for one caller and perhaps one record. */
export type Evaluated<Subject> = { readonly holds: boolean | null } & (
  | (Statement<Subject> & { /** Data was missing, so it took the value that refuses. */ readonly unknown: boolean })
  | { readonly kind: "all" | "any"; readonly of: readonly Evaluated<Subject>[] }
);

type Finding<Subject> = Extract<Evaluated<Subject>, { kind: "statement" }>;

/** One sentence on why a rule matches: "Refused because it is locked." */
export function whyItHolds<Subject>(lead: string, rule: Evaluated<Subject>): string {
  const found = findings(rule, (holds) => holds !== false);
  return shortSentence(lead, found.map(asFound), "a rule says so");
}

/** One sentence on what is missing: "You can't update this post because you aren't its author." */
export function whyNoneHolds<Subject>(lead: string, allows: readonly Evaluated<Subject>[]): string {
  const failures = allows.map((rule) => findings(rule, (holds) => holds === false));
  // A rule such as "its name is payroll and …" is meant for other records, so what else it asks for is no help.
  const relevant = failures.filter((found) => !found.some(isAboutRecordAlone));
  const perRule = (relevant.length > 0 ? relevant : failures).map((found) => found.map(asFound));
  // The first failure of each rule goes first, so that a sentence that has to be cut still names the most.
  const everything = perRule.flat();
  const statements = fits(sentenceOf(lead, everything))
    ? everything
    : [...perRule.flatMap((found) => found.slice(0, 1)), ...everything];
  return shortSentence(lead, statements, "no rule allows it");
}

/** The statements that give a clause its value. */
function findings<Subject>(clause: Evaluated<Subject>, counts: (holds: boolean | null) => boolean): Finding<Subject>[] {
  if (!counts(clause.holds)) return [];
  return clause.kind === "statement" ? [clause] : clause.of.flatMap((part) => findings(part, counts));
}

function isAboutRecordAlone<Subject>({ condition }: Finding<Subject>): boolean {
  return condition.kind === "compare" && condition.operand.constant === true;
}

/** What was found to be so. Missing data is never reported as a fact about the caller. */
function asFound<Subject>(finding: Finding<Subject>): string {
  const negated = finding.holds === false ? !finding.negated : finding.negated;
  const text = inWords({ ...finding, negated }, true);
  return finding.unknown && !negated ? `it isn't known whether ${text}` : text;
}

function shortSentence(lead: string, statements: readonly string[], otherwise: string): string {
  const distinct = [...new Set(statements)];
  for (let count = distinct.length; count > 0; count--) {
    const text = sentenceOf(lead, distinct.slice(0, count), count < distinct.length ? ", among other things" : "");
    if (fits(text)) return text;
  }
  return sentenceOf(lead, [otherwise]);
}

function sentenceOf(lead: string, statements: readonly string[], ending = ""): string {
  return `${lead} because ${list(shareVerbs(statements, "and"), "and")}${ending}.`;
}

function fits(text: string): boolean {
  return text.length <= MAX_REASON_LENGTH;
}
