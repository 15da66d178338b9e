import { type BoundComparison, type Open, type Residual, join, negate, settle } from "./residual";

/**
 * Whether every row that meets `known` must meet `wanted`, going by their form alone.
 * "No" may mean "cannot tell", which costs a needless check and never skips a needed one.
 */
export function implies(known: Residual, wanted: Residual): boolean {
  if (known === wanted || known === false || wanted === true) return true;
  if (known === true || wanted === false) return false;

  const [left, right] = [pushNotInward(known), pushNotInward(wanted)];
  if (right.kind === "all") return right.of.every((part) => implies(left, part));
  if (left.kind === "any") return left.of.every((part) => implies(part, right));
  if (right.kind === "any" && right.of.some((part) => implies(left, part))) return true;
  if (left.kind === "all") return left.of.some((part) => implies(part, right));
  if (left.kind === "step" && right.kind === "step") {
    return left.relation === right.relation && implies(left.where, right.where);
  }
  if (left.kind === "not" && right.kind === "not") return implies(right.of, left.of);
  return left.kind === "compare" && right.kind === "compare" && isSame(left, right);
}

function isSame(left: BoundComparison, right: BoundComparison): boolean {
  if (left.column !== right.column || left.operator !== right.operator) return false;
  if (left.other?.column !== right.other?.column || left.moment !== right.moment) return false;
  // Lists and dates are equal by their contents.
  return left.value === right.value || JSON.stringify(left.value) === JSON.stringify(right.value);
}

export function pushNotInward(residual: Open): Open {
  if (residual.kind !== "not" || (residual.of.kind !== "all" && residual.of.kind !== "any")) return residual;
  return join(residual.of.kind === "all" ? "any" : "all", residual.of.of.map(negate)) as Open;
}

/** What is left to ask of a row that was reached from a parent, which its `relation` leads back to and which meets `known`. */
export function givenParent(residual: Residual, relation: string, known: Residual): Residual {
  return settle(residual, (question) => {
    const isImplied = question.kind === "step" && question.relation === relation && implies(known, question.where);
    return isImplied || undefined;
  });
}
