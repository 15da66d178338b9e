// The semantics of docs/policies.md in three-valued logic, sharing neither code nor method with the core:
// a condition is true, false or unknown. An allow must be true, and a deny must be false.

const [FALSE, UNKNOWN, TRUE] = [0, 0.5, 1];

export function oracle(rules, caller, action, row, field) {
  if (caller.orgId === null || caller.orgId !== row.orgId) return false;
  if (caller.viewer && !oracle(rules, caller.viewer, action, row, field)) return false;

  let allowed = caller.root === true;
  for (const rule of rules) {
    if (!rule.actions.includes(action)) continue;
    if (rule.fields && field && !rule.fields.includes(field)) continue;
    if (rule.fields && !field && rule.effect === "deny") continue;
    const truth = evaluate(rule.when, caller, row);
    if (rule.effect === "deny" && truth !== FALSE) return false;
    if (rule.effect === "allow" && truth === TRUE) allowed = true;
  }
  return allowed;
}

function evaluate(condition, caller, row) {
  switch (condition.kind) {
    case "fact":
      return caller[condition.name] === undefined ? UNKNOWN : Number(caller[condition.name]);
    case "not":
      return TRUE - evaluate(condition.of, caller, row);
    case "all":
    case "any": {
      const truths = condition.of.map((part) => evaluate(part, caller, row));
      if (truths.length === 0) return UNKNOWN;
      return condition.kind === "all" ? Math.min(...truths) : Math.max(...truths);
    }
    case "step": {
      const related = [row[condition.relation] ?? []].flat();
      return Math.max(FALSE, ...related.map((other) => evaluate(condition.where, caller, other)));
    }
    case "compare":
      return compare(condition, caller, row[condition.column]);
  }
}

function compare({ operator, attribute, literal }, caller, cell) {
  if (operator === "isNull") return Number(cell === null);
  const operands = [attribute ? caller[attribute] : literal].flat();
  const unusable = (operand) =>
    operand === null || operand === undefined || (typeof operand === "number" && operand % 1 !== 0);
  if (operands.some(unusable)) return UNKNOWN;
  if (cell === null) return FALSE;
  const accepted = { is: "=", in: "=", lt: "<", lte: "<=", gt: ">", gte: ">=" }[operator];
  return Number(operands.some((operand) => accepted.includes(cell < operand ? "<" : cell > operand ? ">" : "=")));
}
