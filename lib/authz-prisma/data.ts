import { assertValues, entriesOf, isPlain, unsupported } from "./arguments";
import { type Model, isColumn, isRelation } from "./model";
import type { Row } from "./prisma";

/** The `data` of a write, with only the columns that it sets. */
export function dataOf(model: Model, value: unknown): Row {
  const entries = entriesOf(value, `The "data" of ${model.name}`);
  for (const [name, one] of entries) {
    if (isRelation(model, name)) throw nestedWrite(model, name);
    if (!isColumn(model, name)) throw new TypeError(`${model.name} has no column "${name}".`);
    if (model.facts.columns[name]?.type !== "Json") assertValues(one, `the value of ${model.name}.${name}`);
  }
  return Object.fromEntries(entries);
}

function nestedWrite({ name, facts }: Model, relation: string): TypeError {
  const { foreignKey, columns = [] } = facts.relations[relation] ?? {};
  return unsupported(
    `a nested write on ${name}.${relation}`,
    foreignKey ? `Set ${columns.join(" and ")} instead.` : "Write each record by itself, inside db.$transaction().",
  );
}

/** The value that an update gives to a foreign key. It must be known before the write, to check what it points at. */
export function newValue(model: Model, column: string, value: unknown): unknown {
  if (!isPlain(value)) return value;
  if (Object.keys(value).join() === "set") return value.set;
  throw unsupported(`arithmetic on the foreign key ${model.name}.${column}`, "Give it a value.");
}

/** A new row as it would be stored, without the columns that only Prisma or the database can fill in. */
export function draftOf(model: Model, data: Row): Row {
  const draft: Row = {};
  for (const [name, column] of Object.entries(model.facts.columns)) {
    const fallback = column.generated ? undefined : (column.default ?? (column.nullable ? null : undefined));
    const value = name in data ? data[name] : fallback;
    if (value !== undefined)
      draft[name] = column.type === "DateTime" && typeof value === "string" ? new Date(value) : value;
  }
  return draft;
}
