/** The little that is read of a node in Babel's syntax tree. */
interface Node {
  readonly type: string;
  readonly loc: { readonly start: { readonly line: number } };
  readonly name?: string;
  readonly value?: unknown;
  readonly operator?: string;
  readonly callee?: Node;
  readonly property?: Node;
  readonly left?: Node;
  readonly right?: Node;
  readonly key?: Node;
  readonly computed?: boolean;
  readonly arguments?: readonly Node[];
  readonly elements?: readonly (Node | null)[];
  readonly properties?: readonly Node[];
}

export interface Mistake {
  readonly message: string;
  readonly line: number;
}

const TAKE_CONDITIONS = ["allow", "deny", "all", "any", "not", "described"];
const GIVE_CONDITIONS =
  "all any not fact described is in lt lte gt gte isNull changes matches allows someAllows isNotEmpty orAnyAncestor orAnyDescendant".split(
    " ",
  );
const REFINE_RULES = ["beforeOnly", "afterOnly", "asConflict"];

/** The first piece of code that is valid, and yet would silently mean something else than it seems to. */
export function mistakeIn(tree: unknown): Mistake | undefined {
  if (typeof tree !== "object" || tree === null) return undefined;
  let found = "type" in tree ? mistakeAt(tree as Node) : undefined;
  for (const part of Object.values(tree)) found ??= mistakeIn(part);
  return found;
}

function mistakeAt(node: Node): Mistake | undefined {
  const at = (place: Node, message: string): Mistake => ({ message, line: place.loc.start.line });

  // A condition is an object, so `a && b` is just b, and `a || b` just a.
  const joinsConditions = [node.left, node.right].some((side) => GIVE_CONDITIONS.includes(calledName(side)));
  const suspects = TAKE_CONDITIONS.includes(calledName(node)) ? node.arguments : joinsConditions ? [node] : [];
  const joined = suspects?.find(({ operator }) => operator === "&&" || operator === "||");
  if (joined) {
    const instead = joined.operator === "&&" ? "all(a, b)" : "any(a, b)";
    return at(joined, `${String(joined.operator)} would drop one of its conditions. Write ${instead}.`);
  }

  const uncalled = node.elements?.find((element) => REFINE_RULES.includes(String(element?.property?.name)))?.property;
  if (uncalled) return at(uncalled, `Write ${String(uncalled.name)}(), with its brackets.`);

  const keys = (node.properties ?? []).flatMap(({ key, computed }) => (key && !computed ? key : []));
  const nameOf = (key: Node): string => key.name ?? String(key.value);
  const repeated = keys.find((key, index) => keys.findIndex((other) => nameOf(other) === nameOf(key)) < index);
  return repeated && at(repeated, `"${nameOf(repeated)}" is there twice, so one would replace the other.`);
}

function calledName(node: Node | undefined): string {
  return String(node?.callee?.name ?? node?.callee?.property?.name);
}
