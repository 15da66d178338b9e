import { expect, test } from "vitest";
import { describeHierarchy } from "./describe-hierarchy.mjs";
import { describeModels } from "./describe-models.mjs";

const column = (name, more = {}) => ({ name, kind: "scalar", type: "String", isRequired: true, ...more });
const parent = column("bossId", { isRequired: false, documentation: "Their manager.\n@hierarchy(Line)" });
const end = (name, more = {}) => ({
  name,
  kind: "object",
  type: "Worker",
  isRequired: true,
  relationName: name,
  relationFromFields: ["orgId", `${name}Id`],
  relationToFields: ["orgId", "code"],
  ...more,
});
const KEY = { fields: ["orgId", "descendantId", "ancestorId"] };

function describeWith({ marked = [parent], ends = [end("ancestor"), end("descendant")], primaryKey = KEY } = {}) {
  const backs = [
    { name: "below", relationName: "ancestor" },
    { name: "above", relationName: "descendant" },
  ];
  const worker = { name: "Worker", dbName: "staff", fields: [column("code", { dbName: "nr" }), ...marked, ...backs] };
  return describeHierarchy(worker, [worker, { name: "Line", fields: ends, primaryKey }]);
}

test("a marked column describes the hierarchy, and a model without one has none", () => {
  expect(describeWith()).toStrictEqual({
    parent: "bossId",
    id: "code",
    within: ["orgId"],
    paths: "Line",
    ancestors: "above",
    mapped: { Worker: "staff", "Worker.code": "nr" },
  });
  expect(describeWith({ marked: [column("bossId", { documentation: "Their manager." })] })).toBeUndefined();
});

const withAncestor = (more) => ({ ends: [end("ancestor", more), end("descendant")] });
const NO_ANCESTOR = 'Line needs a required relation "ancestor" to Worker, by a column "ancestorId".';
const WRONG_KEY = "Line needs @@id([orgId, ancestorId, descendantId]), and both its relations must refer to one key.";

test.each([
  [{ marked: [parent, parent] }, "Worker can have only one @hierarchy."],
  [{ marked: [{ ...parent, isRequired: true }] }, "Put @hierarchy on an optional column of Worker, such as parentId."],
  [{ marked: [{ ...parent, kind: "object" }] }, "Put @hierarchy on an optional column of Worker"],
  [
    { marked: [{ ...parent, documentation: "@hierarchy" }] },
    "must name the model of its paths: @hierarchy(WorkerPath).",
  ],
  [{ marked: [{ ...parent, documentation: "@hierarchy(Lines)" }] }, "must name the model of its paths"],
  [{ ends: [end("descendant")] }, NO_ANCESTOR],
  [withAncestor({ isRequired: false }), NO_ANCESTOR],
  [withAncestor({ type: "Team" }), NO_ANCESTOR],
  [withAncestor({ relationFromFields: ["orgId", "upperId"] }), NO_ANCESTOR],
  [withAncestor({ relationFromFields: ["tenantId", "ancestorId"] }), NO_ANCESTOR],
  [withAncestor({ relationToFields: ["orgId", "email"] }), WRONG_KEY],
  [{ primaryKey: null }, WRONG_KEY],
  [{ primaryKey: { fields: ["ancestorId", "descendantId"] } }, WRONG_KEY],
])("a schema that would give wrong paths is refused (%#)", (given, message) => {
  expect(() => describeWith(given)).toThrow(message);
});

test("every further column of a compound key must have the same name on both sides", () => {
  const wide = (name, to) => end(name, { relationFromFields: ["orgId", "site", `${name}Id`], relationToFields: to });
  const ends = ["ancestor", "descendant"].map((name) => wide(name, ["orgId", "place", "code"]));
  expect(() => describeWith({ ends })).toThrow('Line needs a required relation "ancestor"');
});

test("the hierarchy is among the facts of its model, and of no other", () => {
  const id = column("code", { isId: true });
  const backs = ["ancestor", "descendant"].map((name) => ({
    name: `${name}s`,
    kind: "object",
    type: "Line",
    relationName: name,
  }));
  const facts = describeModels([
    { name: "Worker", fields: [id, parent, ...backs], uniqueIndexes: [] },
    { name: "Line", fields: [id, end("ancestor"), end("descendant")], primaryKey: KEY, uniqueIndexes: [] },
  ]);
  expect(facts.Worker.hierarchy).toMatchObject({ parent: "bossId", paths: "Line" });
  expect(facts.Line).not.toHaveProperty("hierarchy");
});
