import { type Clause, type Statement, toClause } from "./clause";
import { type Comparison, EXISTS, type Step } from "./condition";
import { list, opposite, shareVerbs, singular, verb, withArticle, words } from "./grammar";

/** What to call the record that a condition is about. */
interface Topic {
  readonly it: string;
  readonly its: string;
}

const THE_RECORD: Topic = { it: "it", its: "its" };

/** One of many related records: "it has a share that is public", "it has a share whose user is you". */
const ONE_OF_MANY: Topic = { it: "that", its: "whose" };

/** A clause in words. `nested` puts brackets around one that could otherwise be misread. */
export function inWords<Subject>(clause: Clause<Subject>, nested = false, topic = THE_RECORD): string {
  if (clause.kind === "statement") return statement(clause, nested, topic);
  const conjunction = clause.kind === "all" ? "and" : "or";
  const parts = shareVerbs(
    clause.of.map((part) => inWords(part, true, topic)),
    conjunction,
  );
  return bracketed(list(parts, conjunction), nested && (parts.length > 1 || clause.of.length > 2));
}

function bracketed(text: string, needed: boolean): string {
  return needed ? `(${text})` : text;
}

function statement<Subject>({ condition, negated }: Statement<Subject>, nested: boolean, topic: Topic): string {
  const labelled = (label: string): string => (negated ? (condition.negative ?? opposite(label)) : label);
  if (condition.wording !== undefined) return labelled(condition.wording);
  if (condition.kind === "fact") return labelled(condition.label);
  if (condition.kind === "compare") return comparison(condition, negated, topic);
  if (condition.kind !== "step") return labelled("an empty list of conditions is met");
  return condition.cardinality === "many"
    ? relatedRecords(condition, negated, nested, topic)
    : relatedRecord(condition, negated, nested, topic);
}

const FOR_NUMBERS = { is: "", in: "one of ", lt: "below ", lte: "at most ", gt: "above ", gte: "at least " };
const FOR_DATES = { ...FOR_NUMBERS, lt: "before ", lte: "at or before ", gt: "after ", gte: "at or after " };

function comparison<Subject>(
  { column, operator, operand, other }: Comparison<Subject>,
  negated: boolean,
  topic: Topic,
): string {
  const { it, its } = topic;
  const name = words(column);
  const is = negated ? "isn't" : "is";
  if (operator === "isNull") return `${it} has ${negated ? withArticle(name) : `no ${name}`}`;
  if (operator === "has")
    return `${its} ${words(column.replace(/Ids$/, "s"))} ${negated ? "don't " : ""}include ${operand.label}`;
  const relation = (name.endsWith(" date") ? FOR_DATES : FOR_NUMBERS)[operator];
  if (other) return `${its} ${name} ${is} ${relation || "the same as "}its ${words(other.column)}`;
  if (operand.label === "true" || operand.label === "false") {
    const adjective = name.replace(/^is /, "").replaceAll(" ", "-");
    return `${it} ${(operand.label === "true") === negated ? "isn't" : "is"} ${adjective}`;
  }
  const value = relation + operand.label;
  if (name.endsWith(" by")) return `${it} ${negated ? "wasn't" : "was"} ${name} ${value}`;
  if (value === "you" && name === "id") return `${it} ${is} you`;
  if (value === "you" && negated && !isRelative(topic)) return `you aren't ${its} ${name}`;
  return `${its} ${name} ${is} ${value}`;
}

function isRelative({ its }: Topic): boolean {
  return its.startsWith(ONE_OF_MANY.its);
}

/** "the product is archived", "you can view its post". */
function relatedRecord<Subject>(step: Step<Subject>, negated: boolean, nested: boolean, topic: Topic): string {
  const noun = words(step.relation);
  if (step.where.kind === "referral") return referral(step.where.action, `${topic.its} ${noun}`, negated, topic);

  const it = topic === THE_RECORD ? `the ${noun}` : `${topic.its} ${noun}`;
  const mayBeMissing = negated && step.cardinality === "optional";
  const asked = inWords(toClause(step.where, negated), nested || mayBeMissing, { it, its: `${it}'s` });
  const text = hasOwnWords(toClause(step.where)) ? `for ${topic.its} ${noun}, ${asked}` : asked;
  return mayBeMissing ? bracketed(`${topic.it} has no ${noun} or ${text}`, nested) : text;
}

/** The words of a `described` condition say "it", so the sentence has to say first which record that is. */
function hasOwnWords<Subject>(clause: Clause<Subject>): boolean {
  return clause.kind === "statement" ? clause.condition.wording !== undefined : clause.of.some(hasOwnWords);
}

/** "it has a share whose user is you", "you can view one of its posts". */
function relatedRecords<Subject>(step: Step<Subject>, negated: boolean, nested: boolean, topic: Topic): string {
  const plural = words(step.relation);
  if (step.where === EXISTS) return `${topic.it} has ${negated ? "no " : ""}${plural}`;
  if (step.where.kind === "referral") {
    return referral(step.where.action, `${negated ? "any" : "one"} of ${topic.its} ${plural}`, negated, topic);
  }
  const clause = toClause(step.where);
  const asked = inWords(clause, false, ONE_OF_MANY);
  const which = /^(that|whose) /.test(asked) ? asked : `where ${asked}`;
  const text = `${topic.it} has ${negated ? `no ${singular(plural)}` : withArticle(singular(plural))} ${which}`;
  return bracketed(text, nested && clause.kind !== "statement");
}

function referral(action: string, record: string, negated: boolean, topic: Topic): string {
  const youCan = `you ${negated ? "can't" : "can"} ${verb(action)}`;
  return isRelative(topic) ? `${record} ${youCan}` : `${youCan} ${record}`;
}
