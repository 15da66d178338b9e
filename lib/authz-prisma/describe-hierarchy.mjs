/**
 * @typedef {import("./describe-models.mjs").Model} Model
 * @typedef {import("./describe-models.mjs").Field} Field
 */

/**
 * Reads the comment `/// @hierarchy(FolderPath)` on the column that names a row's parent.
 *
 * @param {Model} model
 * @param {Model[]} models
 * @returns {import("../authz/schema").HierarchyFacts | undefined}
 */
export function describeHierarchy(model, models) {
  const [parent, another] = model.fields.filter((field) => field.documentation?.includes("@hierarchy"));
  if (parent === undefined) return undefined;
  if (another !== undefined) throw new Error(`${model.name} can have only one @hierarchy.`);
  if (parent.kind !== "scalar" || parent.isRequired) {
    throw new Error(`Put @hierarchy on an optional column of ${model.name}, such as parentId.`);
  }
  const name = /@hierarchy\((\w+)\)/.exec(parent.documentation ?? "")?.[1];
  const paths = models.find((other) => other.name === name);
  if (paths === undefined) {
    throw new Error(`@hierarchy on ${model.name} must name the model of its paths: @hierarchy(${model.name}Path).`);
  }

  const { within, id } = endOf(paths, "ancestor", model);
  const lower = endOf(paths, "descendant", model);
  const key = [...within, "ancestorId", "descendantId"];
  const sameEnds = [...lower.within, lower.id].join() === [...within, id].join();
  if (!sameEnds || paths.primaryKey?.fields.toSorted().join() !== key.toSorted().join()) {
    throw new Error(`${paths.name} needs @@id([${key.join(", ")}]), and both its relations must refer to one key.`);
  }
  const ancestors = model.fields.find((field) => field.relationName === lower.relationName)?.name ?? "";
  return { parent: parent.name, id, within, paths: paths.name, ancestors, mapped: mappedNames([model, paths]) };
}

/**
 * One of a path's two relations. In a compound key, the columns besides the id have the same names on both sides.
 *
 * @param {Model} paths
 * @param {string} name
 * @param {Model} model
 * @returns {{ within: string[], id: string, relationName?: string }}
 */
function endOf(paths, name, model) {
  const relation = paths.fields.find((field) => field.name === name && field.type === model.name && field.isRequired);
  const { relationFromFields: from = [], relationToFields: to = [], relationName } = relation ?? {};
  const id = to[from.indexOf(`${name}Id`)];
  const within = from.filter((column) => column !== `${name}Id`);
  if (id === undefined || within.some((column) => to[from.indexOf(column)] !== column)) {
    throw new Error(`${paths.name} needs a required relation "${name}" to ${model.name}, by a column "${name}Id".`);
  }
  return { within, id, relationName };
}

/**
 * @param {Model[]} models
 * @returns {Record<string, string>}
 */
function mappedNames(models) {
  /** @type {Record<string, string>} */
  const mapped = {};
  for (const { name, dbName, fields } of models) {
    if (dbName) mapped[name] = dbName;
    for (const field of fields) if (field.dbName) mapped[`${name}.${field.name}`] = field.dbName;
  }
  return mapped;
}
