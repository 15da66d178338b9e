import { MODELS } from "../shape";
import { mayFollow, mayRead, relatedInView } from "./access";

/** Thrown when an order would turn on something that is hidden. */
export class RevealingSort extends Error {}

/** Where null goes in an ascending order. */
const NULL_SIDE = process.env.KEYWARD_TEST_POSTGRES ? 1 : -1;

/** Compares two lists of `[value, direction]`. */
export function compareKeys(left, right) {
  const at = left.findIndex(([value], index) => value !== right[index][0]);
  if (at === -1) return 0;
  const [[one, direction], [other]] = [left[at], right[at]];
  const ascending = one === null ? NULL_SIDE : other === null ? -NULL_SIDE : one < other ? -1 : 1;
  return direction === "asc" ? ascending : -ascending;
}

export function sortKeys(scene, model, row, orderBy) {
  return orderBy.map((term) => sortKey(scene, model, row, term));
}

/** `row` is undefined beyond a relation that leads nowhere. */
function sortKey(scene, model, row, term) {
  const [[name, how]] = Object.entries(term);
  const relation = MODELS[model].relations[name];
  if (row && !(relation ? mayFollow(scene, model, row, name) : mayRead(scene, model, row, [name])))
    throw new RevealingSort();
  if (!relation) return [row ? row[name] : null, how];
  const others = row ? relatedInView(scene, model, row, name) : [];
  return relation.cardinality === "many" ? [others.length, how._count] : sortKey(scene, relation.model, others[0], how);
}
