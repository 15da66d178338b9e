import { partsOf, toClause } from "./clause";
import { type Condition, anyone } from "./condition";
import { actionOn, fieldNames } from "./grammar";
import { inWords } from "./phrases";
import type { Rule } from "./rule";

/** The start of a sentence about a policy, and the alternatives that complete it. Any one of them is enough. */
export interface SummaryLine {
  readonly lead: string;
  /** Empty when the lead is a whole sentence. */
  readonly items: readonly string[];
}

/** A condition in words: `you have post:edit:own and its author is you`. */
export function phrase<Subject>(condition: Condition<Subject>, nested = false): string {
  return inWords(toClause(condition), nested);
}

/** The conditions of several rules, any of which is enough. */
export function alternatives<Subject>(rules: readonly Rule<Subject>[]): string {
  return itemsOf(rules).join(", or if ");
}

/** All that these rules say about one action, ready to be shown as lists. */
export function summarize<Subject>(type: string, action: string, rules: readonly Rule<Subject>[]): SummaryLine[] {
  const allows = rules.filter((rule) => rule.effect === "allow" && !rule.after);
  const afterwards = rules.filter((rule) => rule.after);
  const denies = rules.filter((rule) => rule.effect === "deny");
  if (allows.length === 0) return [{ lead: `No rule lets you ${actionOn(action, type)}.`, items: [] }];
  return [
    ...byFields(allows).map(([fields, group]) => {
      const what = actionOn(action, type, fields);
      return line(group, `You can ${what} if`, `Anyone can ${what}.`);
    }),
    ...(afterwards.length > 0 ? [line(afterwards, "The change is saved only if", "Any change is saved.")] : []),
    ...byFields(denies).map(([fields, group]) => {
      const which = fields && ` for ${fields}`;
      return line(group, `Refused${which} if`, `Always refused${which}.`);
    }),
  ];
}

/** The same as `summarize`, as running text. */
export function sentence<Subject>(type: string, action: string, rules: readonly Rule<Subject>[]): string {
  return summarize(type, action, rules)
    .map(({ lead, items }) => (items.length === 0 ? lead : `${lead} ${items.join(", or if ")}.`))
    .join(" ");
}

function line<Subject>(rules: readonly Rule<Subject>[], lead: string, unconditional: string): SummaryLine {
  return rules.some(({ when }) => when === anyone)
    ? { lead: unconditional, items: [] }
    : { lead, items: itemsOf(rules) };
}

function itemsOf<Subject>(rules: readonly Rule<Subject>[]): string[] {
  const clauses = rules.flatMap(({ when }) => partsOf(toClause(when), "any"));
  return [...new Set(clauses.map((clause) => inWords(clause)))];
}

/** Rules grouped by the fields that they name, in words. Those about the whole record are under "". */
function byFields<Subject>(rules: readonly Rule<Subject>[]): [fields: string, rules: Rule<Subject>[]][] {
  const groups = new Map<string, Rule<Subject>[]>();
  for (const rule of rules) {
    const fields = fieldNames(rule.fields ?? []);
    groups.set(fields, [...(groups.get(fields) ?? []), rule]);
  }
  return [...groups];
}
