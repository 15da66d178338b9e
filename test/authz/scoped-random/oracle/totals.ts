import { mapValues, pick } from "../shape";
import { inView, mayRead } from "./access";
import { matching } from "./filter";
import { chosen, paged } from "./find";
import { compareKeys } from "./order";

const TOTALS = {
  _count: (values) => values.length,
  _sum: (values) => (values.length > 0 ? values.reduce((sum, value) => sum + value) : null),
  _min: (values) => (values.length > 0 ? Math.min(...values) : null),
  _max: (values) => (values.length > 0 ? Math.max(...values) : null),
};

const total = (name, column, rows) => TOTALS[name](rows.map((row) => row[column]).filter((value) => value !== null));
const totalsIn = (args) =>
  pick(
    args,
    Object.keys(TOTALS).filter((name) => name in args),
  );
const columnsIn = (args) =>
  Object.values(totalsIn(args))
    .flatMap(Object.keys)
    .filter((column) => column !== "_all");

function totalsOf(args, rows) {
  return mapValues(totalsIn(args), (columns, name) =>
    columns === true ? rows.length : mapValues(columns, (_, column) => total(name, column, rows)),
  );
}

/** A total includes only the rows on which every column that it uses is readable. */
const usable = (scene, model, columns) => inView(scene, model).filter((row) => mayRead(scene, model, row, columns));

export function aggregate(scene, model, args) {
  return totalsOf(args, chosen(scene, model, args, usable(scene, model, columnsIn(args))));
}

export function count(scene, model, { select = true, ...args }) {
  return aggregate(scene, model, { ...args, _count: select })._count;
}

export function groupBy(scene, model, args) {
  const { by, where, having = {}, orderBy } = args;
  const used = [...by, ...columnsIn(args), ...Object.keys(having), ...orderBy.flatMap(columnsIn)];
  const groups = new Map();
  for (const row of matching(scene, model, where, usable(scene, model, used))) {
    const name = JSON.stringify(pick(row, by));
    groups.set(name, [...(groups.get(name) ?? []), row]);
  }

  const isKept = (rows) =>
    Object.entries(having).every(([column, { _max }]) => total("_max", column, rows) >= _max.gte);
  const keysOf = (rows) =>
    orderBy.map((term) => {
      const [[column, direction]] = Object.entries(term._sum ?? term);
      return [term._sum ? total("_sum", column, rows) : rows[0][column], direction];
    });
  const sorted = [...groups.values()].filter(isKept).sort((left, right) => compareKeys(keysOf(left), keysOf(right)));
  return paged(sorted, args).map((rows) => ({ ...pick(rows[0], by), ...totalsOf(args, rows) }));
}
