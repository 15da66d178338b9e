import { MODELS } from "../shape";
import { FALSE, TRUE, UNKNOWN, inView, may, mayFollow, mayRead, relatedInView } from "./access";

// A Prisma `where` in SQL's three-valued logic. Whatever is hidden is unknown, and so is a comparison with null.

const every = (truths) => Math.min(TRUE, ...truths);
const some = (truths) => Math.max(FALSE, ...truths);

export function matching(scene, model, where = {}, rows = inView(scene, model)) {
  return rows.filter((row) => truthOf(scene, model, where, row) === TRUE);
}

function truthOf(scene, model, where, row) {
  const { columns, relations, key } = MODELS[model];
  const each = (filters) => [filters].flat().map((inner) => truthOf(scene, model, inner, row));
  return every(
    Object.entries(where).map(([name, condition]) => {
      if (name === "AND" || (name === key.join("_") && key.length > 1)) return every(each(condition));
      if (name === "OR") return some(each(condition));
      if (name === "NOT") return TRUE - some(each(condition));
      if (name === "POLICY") return Number(may(scene, ...condition, row));
      if (name in columns) return mayRead(scene, model, row, [name]) ? ofCell(condition, row[name]) : UNKNOWN;
      if (!mayFollow(scene, model, row, name)) return UNKNOWN;
      const follow = relations[name].cardinality === "many" ? ofList : ofRecord;
      const ask = (inner, other) => truthOf(scene, relations[name].model, inner, other);
      return follow(condition, relatedInView(scene, model, row, name), ask);
    }),
  );
}

function ofCell(condition, cell) {
  const [[operator, operand]] = Object.entries(condition instanceof Object ? condition : { equals: condition });
  if (operator === "not") return TRUE - ofCell(operand, cell);
  if (operator === "notIn") return TRUE - ofCell({ in: operand }, cell);
  if (operator === "in") return some(operand.map((one) => ofCell(one, cell)));
  if (operand === null) return Number(cell === null);
  if (cell === null) return UNKNOWN;
  return Number(
    { equals: cell === operand, lt: cell < operand, lte: cell <= operand, gt: cell > operand, gte: cell >= operand }[
      operator
    ],
  );
}

/** As in Prisma, `every` asks that no row fails. */
function ofList(condition, rows, ask) {
  return every(
    Object.entries(condition).map(([operator, inner]) => {
      const truths = rows.map((other) => ask(inner, other));
      return Number(
        { some: truths.includes(TRUE), none: !truths.includes(TRUE), every: !truths.includes(FALSE) }[operator],
      );
    }),
  );
}

function ofRecord(condition, [other], ask) {
  const is = (inner) => (inner === null ? Number(!other) : other ? ask(inner, other) : FALSE);
  if (condition === null || !("is" in condition || "isNot" in condition)) return is(condition);
  return every(
    Object.entries(condition).map(([operator, inner]) => (operator === "is" ? is(inner) : TRUE - is(inner))),
  );
}
