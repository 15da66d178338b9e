/** `lastEditorId` becomes "last editor", and `expiresAt` becomes "expires date". */
export function words(identifier: string): string {
  return identifier
    .replace(/Id$/, "")
    .replace(/At$/, "Date")
    .replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
}

/** "shares" becomes "share". A plural that it doesn't know stays as it is. */
export function singular(noun: string): string {
  if (noun.endsWith("children")) return noun.replace(/ren$/, "");
  if (noun.endsWith("ies")) return noun.replace(/ies$/, "y");
  return /(ss|x|ch|sh)es$/.test(noun) ? noun.replace(/es$/, "") : noun.replace(/(?<!s)s$/, "");
}

export function withArticle(noun: string): string {
  return `${/^([aeio]|u(?!s|ni))/.test(noun) ? "an" : "a"} ${noun}`;
}

/** An action as a verb: `update`, or `use "set-logo" on`. */
export function verb(action: string): string {
  return /^[a-z]+$/.test(action) ? action : `use "${action}" on`;
}

/** "the title and body fields", or nothing if there are none. */
export function fieldNames(fields: readonly string[]): string {
  return fields.length === 0 ? "" : `the ${list(fields.map(words), "and")} field${fields.length > 1 ? "s" : ""}`;
}

/** "update this post", "update the title field of this post", or "move this post (the folder field only)". */
export function actionOn(action: string, type: string, fields = ""): string {
  if (fields === "") return `${verb(action)} this ${type}`;
  return action === "view" || action === "update"
    ? `${action} ${fields} of this ${type}`
    : `${verb(action)} this ${type} (${fields} only)`;
}

const OPPOSITES: readonly (readonly [RegExp, string])[] = [
  [/^(you|they) are /, "$1 aren't "],
  [/^(you|they) have (?=been |\w+ed\b(?!:))/, "$1 haven't "],
  [/^(you|they) (have|hold|own|belong) /, "$1 don't $2 "],
  [/^you can /, "you can't "],
  [/^it is /, "it isn't "],
];

/** A label whose opposite takes more than a change of its first verb. */
const COMPOUND = /\b(and|but|only|not|no)\b|n't|,|\bor (you|it|its|they)\b/;

/** The opposite of a label such as "you have post:edit". One that isn't that simple is quoted whole. */
export function opposite(label: string): string {
  const rule = COMPOUND.test(label) ? undefined : OPPOSITES.find(([start]) => start.test(label));
  return rule ? label.replace(...rule) : `it isn't true that ${label}`;
}

type Conjunction = "and" | "or";

/** "a and b", or "a, b, and c". A comma also keeps "a or b, and c" from being misread. */
export function list(items: readonly string[], conjunction: Conjunction): string {
  const first = items.slice(0, -1).join(", ");
  const comma = items.length > 2 || / (and|or) /.test(first) ? "," : "";
  return items.length < 2 ? items.join("") : `${first}${comma} ${conjunction} ${items.at(-1)}`;
}

/** A verb and a short object, such as "you have post:edit" or "you don't hold the admin role". */
const SHORT = /^(you (?:are|aren't|(?:don't )?(?:have|hold))) ([\w-]+:\S+|(?:an?|the) \S+(?: role)?)$/;

/** Says a shared verb once: "you have a" and "you have b" become "you have a and b". */
export function shareVerbs(statements: readonly string[], conjunction: Conjunction): string[] {
  const objectsByStart = new Map<string, string[]>();
  for (const statement of new Set(statements)) {
    const [, start, object] = SHORT.exec(statement) ?? [];
    // "You don't have a or b" means that you lack both, so it can't stand for "you lack a, or you lack b".
    if (!start || !object || (start.includes("n't") && conjunction === "or")) objectsByStart.set(statement, []);
    else objectsByStart.set(start, [...(objectsByStart.get(start) ?? []), object]);
  }
  return [...objectsByStart].map(([start, objects]) =>
    objects.length === 0 ? start : `${start} ${list(objects, start.includes("n't") ? "or" : conjunction)}`,
  );
}
