import { expect, test } from "vitest";
import { DATE_AS_TEXT } from "../authz/native-types";
import { describeModels } from "./describe-models.mjs";

const field = (name, more = {}) => ({ name, kind: "scalar", type: "Int", isRequired: true, ...more });
const relation = (name, type, more) => field(name, { kind: "object", type, relationName: "link", ...more });
const model = (name, fields, more = {}) => ({ name, fields, primaryKey: null, uniqueIndexes: [], ...more });
const id = field("id", { isId: true });
const describeOne = (fields, more) => describeModels([model("Thing", fields, more)]).Thing;

test.each([
  [{}, { type: "Int" }],
  [{ isRequired: false }, { type: "Int", nullable: true }],
  [{ isList: true }, { type: "List", item: "Int" }],
  [
    { nativeType: ["SmallInt", []], dbName: "v" },
    { type: "Int", native: "SmallInt", mapped: "v" },
  ],
  [
    { kind: "enum", type: "Colour", default: "RED" },
    { type: "Enum", default: "RED" },
  ],
  [{ default: 0 }, { type: "Int", default: 0 }],
  [
    { type: "Boolean", default: false },
    { type: "Boolean", default: false },
  ],
  [{ default: { name: "autoincrement" } }, { type: "Int", generated: "create" }],
  [
    { type: "DateTime", isUpdatedAt: true, default: { name: "now" } },
    { type: "DateTime", generated: "update" },
  ],
])("the column %j", (given, expected) => {
  expect(describeOne([id, field("value", given)]).columns.value).toStrictEqual(expected);
});

test("a field that the client cannot read is no column", () => {
  expect(Object.keys(describeOne([id, field("shape", { kind: "unsupported" })]).columns)).toEqual(["id"]);
});

test("the key is the primary key, and each unique index has the name that Prisma gives it", () => {
  const uniqueIndexes = [
    { name: null, fields: ["a", "b"] },
    { name: "pair", fields: ["b", "a"] },
    { name: "ignored", fields: ["b"] },
  ];
  const { key, uniques } = describeOne([field("a", { isUnique: true }), field("b"), id], { uniqueIndexes });
  expect(key).toEqual(["id"]);
  expect(uniques).toEqual({ id: ["id"], a: ["a"], a_b: ["a", "b"], pair: ["b", "a"], b: ["b"] });
  expect(describeOne([field("a", { isUnique: true }), field("b")], { primaryKey: uniqueIndexes[0] }).key).toEqual([
    "a",
    "b",
  ]);
});

test("without a primary key, it is a unique index that is never null", () => {
  const fields = [field("a", { isUnique: true, isRequired: false }), field("b")];
  const uniqueIndexes = [{ name: null, fields: ["a", "b"] }];
  expect(describeOne([...fields, field("c", { isUnique: true })]).key).toEqual(["c"]);
  expect(describeOne(fields, { uniqueIndexes }).key).toEqual([]);
});

test("a relation knows its way back and its join columns, from either side", () => {
  const { Post, User } = describeModels([
    model("Post", [id, relation("author", "User", { relationFromFields: ["authorId"], relationToFields: ["id"] })]),
    model("User", [id, relation("posts", "Post", { isList: true, relationFromFields: [] })]),
  ]);
  expect(Post.relations).toEqual({
    author: { model: "User", cardinality: "one", back: "posts", columns: ["authorId"], foreignKey: true },
  });
  expect(User.relations).toEqual({
    posts: { model: "Post", cardinality: "many", back: "author", columns: ["id"], foreignKey: false },
  });
  expect(Object.keys(Post.columns)).toEqual(["id"]);
});

test("a relation to the same model leads back by its other end", () => {
  const { relations } = describeOne([id, relation("next", "Thing", { isRequired: false }), relation("last", "Thing")]);
  expect(relations.next).toEqual({
    model: "Thing",
    cardinality: "optional",
    back: "last",
    columns: [],
    foreignKey: false,
  });
});

test("a relation with no way back throws", () => {
  expect(() => describeOne([id, relation("owner", "User")])).toThrow('No relation of User leads back to "owner".');
});

test("only SQLite's dates are text", () => {
  const nativesOn = (provider) =>
    Object.values(
      describeModels([model("Thing", [id, field("at", { type: "DateTime" })])], provider).Thing.columns,
    ).map(({ native }) => native);
  expect([nativesOn("sqlite"), nativesOn("postgresql")]).toEqual([
    [undefined, DATE_AS_TEXT],
    [undefined, undefined],
  ]);
});

test("a table's own name and schema, and a relation's actions, are recorded", () => {
  const up = relation("up", "Thing", {
    relationFromFields: ["id"],
    relationOnDelete: "Cascade",
    relationOnUpdate: "SetNull",
  });
  expect(describeOne([id, up, relation("down", "Thing")], { dbName: "things", schema: "two" })).toMatchObject({
    table: "things",
    schema: "two",
    relations: { up: { onDelete: "Cascade", onUpdate: "SetNull" } },
  });
});

test("a Decimal on SQLite is known to be a float", () => {
  const models = describeModels([model("Thing", [id, field("price", { type: "Decimal" })])], "sqlite");
  expect(models.Thing.columns.price.native).toBe("DecimalAsFloat");
});
