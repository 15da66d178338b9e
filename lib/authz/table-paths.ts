import { type ModelFacts, type Schema, factsOf, relationAt } from "./schema";

type Row = Readonly<Record<string, unknown>>;

/**
 * Rules about a hierarchy read its table of paths, which is tedious to write out. This derives the paths of a record,
 * and of the records related to it, from their parents and children. It does so only when a rule reads them.
 */
export function withPaths(schema: Schema, model: string, row: object): object {
  const facts = factsOf(schema, model);
  const copy = { ...row };
  const define = (name: string, get: () => unknown): unknown => Object.defineProperty(copy, name, { get });

  for (const [name, relation] of Object.entries(facts.relations)) {
    const related = (row as Row)[name] as object | null | undefined;
    if (!related) continue;
    const expand = (one: object): object => withPaths(schema, relation.model, one);
    define(name, () => (Array.isArray(related) ? related.map(expand) : expand(related)));
  }

  const tree = facts.hierarchy;
  if (tree === undefined) return copy;
  const [up, down] = parentRelation(facts, model, tree.parent);
  const paths = (relation: string, end: string, next: string): void => {
    if (relation in row) return;
    const pathTo = (other: Row): object => ({ [end]: withPaths(schema, model, other) });
    define(relation, () => [...reach(row as Row, next, new Set())].map(pathTo));
  };
  paths(tree.ancestors, "ancestor", up);
  paths(relationAt(schema, tree.paths, "ancestor").back, "descendant", down);
  return copy;
}

/** The names of the relation to a record's parent, and of the one back to its children. */
function parentRelation({ relations }: ModelFacts, model: string, column: string): [up: string, down: string] {
  for (const [name, relation] of Object.entries(relations)) {
    if (relation.model === model && relation.foreignKey && relation.columns.includes(column)) {
      return [name, relation.back];
    }
  }
  throw new TypeError(`${model} has no relation for "${column}".`);
}

/** A record and all that a relation leads to from it. A chain that just stops would hide a deny rule further along. */
function reach(row: Row, relation: string, found: Set<Row>): Set<Row> {
  if (found.has(row)) return found;
  found.add(row);
  const next = row[relation] as Row | Row[] | null | undefined;
  if (next === undefined) {
    throw new TypeError(`The policy needs "${relation}" at every level. Write null or [] where there is none.`);
  }
  for (const other of [next ?? []].flat()) reach(other, relation, found);
  return found;
}
