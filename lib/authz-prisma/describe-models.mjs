import { describeHierarchy } from "./describe-hierarchy.mjs";

/**
 * The part of Prisma's description of a schema that is read here.
 *
 * @typedef {{ name: string, kind: string, type: string, isList: boolean, isRequired: boolean, isId: boolean,
 *   isUnique: boolean, isUpdatedAt?: boolean, default?: unknown, relationName?: string,
 *   relationFromFields?: string[], relationToFields?: string[], relationOnDelete?: string, relationOnUpdate?: string,
 *   dbName?: string | null, nativeType?: [string, unknown] | null, documentation?: string }} Field
 * @typedef {{ name: string | null, fields: string[] }} Index
 * @typedef {{ name: string, dbName?: string | null, schema?: string | null, fields: Field[],
 *   primaryKey: Index | null, uniqueIndexes: Index[] }} Model
 */

/**
 * @param {Model[]} models
 * @param {string} [provider]
 * @returns {import("../authz/schema").Schema["models"]}
 */
export function describeModels(models, provider) {
  return byName(models, (model) => {
    const uniques = uniquesOf(model);
    const required = model.fields.filter((field) => field.isRequired).map((field) => field.name);
    const key = Object.values(uniques).find((columns) => columns.every((column) => required.includes(column)));
    const relations = model.fields.filter((field) => field.kind === "object");
    const columns = model.fields.filter((field) => field.kind === "scalar" || field.kind === "enum");
    const hierarchy = describeHierarchy(model, models);
    return {
      ...(model.dbName && { table: model.dbName }),
      ...(model.schema && { schema: model.schema }),
      // Prisma lets only a view go without one.
      key: key ?? [],
      uniques,
      columns: byName(columns, (field) => ({ ...describeColumn(field), ...describeStorage(field, provider) })),
      relations: byName(relations, (field) => describeRelation(field, models)),
      ...(hierarchy && { hierarchy }),
    };
  });
}

/**
 * The primary key comes first.
 *
 * @param {Model} model
 * @returns {Record<string, string[]>}
 */
function uniquesOf({ fields, primaryKey, uniqueIndexes }) {
  /** @type {(field: Field) => Index} */
  const alone = ({ name }) => ({ name, fields: [name] });
  const indexes = [
    ...fields.filter((field) => field.isId).map(alone),
    ...(primaryKey ? [primaryKey] : []),
    ...fields.filter((field) => field.isUnique).map(alone),
    ...uniqueIndexes,
  ];
  return Object.fromEntries(
    indexes.map((index) => [(index.fields.length > 1 && index.name) || index.fields.join("_"), index.fields]),
  );
}

/**
 * @param {Field} field
 * @returns {import("../authz/schema").ColumnFacts}
 */
function describeColumn({ kind, type, isList, isRequired, isUpdatedAt, default: fallback }) {
  const own = kind === "enum" ? "Enum" : type;
  const column = { ...(isList ? { type: "List", item: own } : { type: own }), ...(!isRequired && { nullable: true }) };
  if (isUpdatedAt) return { ...column, generated: "update" };
  if (typeof fallback === "string" || typeof fallback === "number" || typeof fallback === "boolean") {
    return { ...column, default: fallback };
  }
  return fallback === undefined ? column : { ...column, generated: "create" };
}

/** The types that SQLite stores as another. */
const ON_SQLITE = new Map([
  ["DateTime", "DateAsText"],
  ["Decimal", "DecimalAsFloat"],
]);

/**
 * @param {Field} field
 * @param {string} [provider]
 * @returns {Pick<import("../authz/schema").ColumnFacts, "native" | "mapped">}
 */
function describeStorage({ type, nativeType, dbName }, provider) {
  const native = provider === "sqlite" ? ON_SQLITE.get(type) : nativeType?.[0];
  return { ...(native && { native }), ...(dbName && { mapped: dbName }) };
}

/**
 * @param {Field} field
 * @param {Model[]} models
 * @returns {import("../authz/schema").RelationFacts}
 */
function describeRelation(field, models) {
  const target = models.find(({ name }) => name === field.type);
  const back = target?.fields.find((other) => other !== field && other.relationName === field.relationName);
  if (back === undefined) throw new Error(`No relation of ${field.type} leads back to "${field.name}".`);
  const foreignKey = field.relationFromFields ?? [];
  return {
    model: field.type,
    cardinality: field.isList ? "many" : field.isRequired ? "one" : "optional",
    back: back.name,
    columns: foreignKey.length > 0 ? foreignKey : (back.relationToFields ?? []),
    foreignKey: foreignKey.length > 0,
    ...(field.relationOnDelete && { onDelete: field.relationOnDelete }),
    ...(field.relationOnUpdate && { onUpdate: field.relationOnUpdate }),
  };
}

/**
 * @template {{ name: string }} Item
 * @template Description
 * @param {Item[]} items
 * @param {(item: Item) => Description} describe
 * @returns {Record<string, Description>}
 */
function byName(items, describe) {
  return Object.fromEntries(items.map((item) => [item.name, describe(item)]));
}
