// The models of ./schema.prisma as the property test sees them, and the few values that their columns take.

export const VALUES = {
  text: ["ann", "Ann", "bob", "", "%"],
  int: [-1, 0, 1, 2],
  float: [-0.5, 0, 0.1, 2],
  flag: [true, false],
  date: ["1969-12-31T23:59:59.999Z", "2026-03-25T00:00:00.000Z", "2026-03-25T00:00:00.001Z"].map(
    (iso) => new Date(iso),
  ),
};

const required = (type) => ({ type, nullable: false });
const nullable = (type) => ({ type, nullable: true });

export const SEAT = { userId: nullable("text") };
export const TEAM = { leadId: nullable("text"), size: required("int"), seats: { cardinality: "many", shape: SEAT } };
export const PROJECT = { open: nullable("flag"), team: { cardinality: "optional", shape: TEAM } };
export const SHARE = {
  userId: required("text"),
  until: nullable("date"),
  project: { cardinality: "optional", shape: PROJECT },
};
export const DOC = {
  ownerId: required("text"),
  cat: nullable("text"),
  rank: required("int"),
  score: nullable("float"),
  locked: required("flag"),
  flagged: nullable("flag"),
  madeAt: required("date"),
  dueAt: nullable("date"),
  team: { cardinality: "one", shape: TEAM },
  project: { cardinality: "optional", shape: PROJECT },
  shares: { cardinality: "many", shape: SHARE },
};

export const ACTIONS = ["view", "update"];
export const FIELDS = ["title", "body"];

export const columnsOf = (shape) => Object.entries(shape).filter(([, entry]) => entry.type);
export const relationsOf = (shape) => Object.entries(shape).filter(([, entry]) => entry.shape);

/** A policy's `columns`. */
export function declare(shape) {
  return Object.fromEntries([
    ...columnsOf(shape).map(([name, column]) => [name, column.nullable ? "nullable" : "required"]),
    ...relationsOf(shape).map(([name, relation]) => [name, { [relation.cardinality]: declare(relation.shape) }]),
  ]);
}

/** Prisma's `include` for every relation. */
export function include(shape) {
  return Object.fromEntries(relationsOf(shape).map(([name, relation]) => [name, { include: include(relation.shape) }]));
}
