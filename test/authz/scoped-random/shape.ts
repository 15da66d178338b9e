// The models of ./schema.prisma, written out again so that the oracle owes nothing to the generator.

const required = (...values) => ({ values, nullable: false });
const nullable = (...values) => ({ values, nullable: true });

const IDS = [1, 2, 3, 4, 5];
const CODES = ["p1", "p2", "p3", "p4", "p5"];
const NAMES = ["x", "y", "z"];
const orgId = required(1, 1, 1, 1, 1, 2);
const level = required(0, 1, 2);
const size = nullable(0, 1, 2);
const word = nullable("a", "b");

/** `from` are this model's columns in the join, and `to` the other's. A relation that `points` holds the foreign key. */
const pointsAt = (model, cardinality, from, to) => ({ model, cardinality, from, to, points: true });
const pointedAtBy = (model, cardinality, from, to) => ({ model, cardinality, from, to, points: false });
const linkedTo = (model) => ({ model, cardinality: "many", from: [], to: [], points: false });

/** Parents first. Each column has few values, so that conditions often hold. */
export const MODELS = {
  Person: {
    key: ["id"],
    unique: "code",
    columns: { id: required(...IDS), orgId, code: required(...CODES), level, word, bossId: nullable(...IDS) },
    relations: {
      boss: pointsAt("Person", "optional", ["bossId"], ["id"]),
      staff: pointedAtBy("Person", "many", ["id"], ["bossId"]),
      card: pointedAtBy("Card", "optional", ["code"], ["personCode"]),
      notes: pointedAtBy("Note", "many", ["id"], ["ownerId"]),
    },
  },
  Card: {
    key: ["id"],
    unique: "personCode",
    columns: { id: required(1, 2, 3), level, size, personCode: required(...CODES) },
    relations: { person: pointsAt("Person", "one", ["personCode"], ["code"]) },
  },
  Folder: {
    key: ["orgId", "name"],
    columns: { orgId, name: required(...NAMES), level, open: nullable(true, false) },
    relations: { notes: pointedAtBy("Note", "many", ["orgId", "name"], ["orgId", "folderName"]) },
  },
  Tag: {
    key: ["id"],
    columns: { id: required(1, 2, 3, 4), level, word },
    relations: { notes: linkedTo("Note") },
  },
  Note: {
    key: ["id"],
    defaults: { level: 1 },
    columns: {
      id: required(...IDS, 6, 7, 8, 9, 10),
      orgId,
      level,
      size,
      word,
      ownerId: required(...IDS),
      folderName: nullable(...NAMES),
    },
    relations: {
      owner: pointsAt("Person", "one", ["ownerId"], ["id"]),
      folder: pointsAt("Folder", "optional", ["orgId", "folderName"], ["orgId", "name"]),
      tags: linkedTo("Tag"),
    },
  },
};

export const MODEL_NAMES = Object.keys(MODELS);
export const ACTIONS = ["view", "create", "update", "delete", "approve"];

export const columnsOf = (model) => Object.keys(MODELS[model].columns);
export const relationsOf = (model) => Object.entries(MODELS[model].relations);
export const outsideKey = (model) => columnsOf(model).filter((column) => !MODELS[model].key.includes(column));
export const typeOf = (model, column) => typeof MODELS[model].columns[column].values[0];
export const hasTenant = (model) => "orgId" in MODELS[model].columns;

export const pick = (row, columns) => Object.fromEntries(columns.map((column) => [column, row[column]]));
export const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([name, value]) => [name, change(value, name)]));
