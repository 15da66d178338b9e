import fc from "fast-check";
import { listOf, merged, oneOf, record, someOf, sometimes, weighted } from "../scoped-random/draw/basics";
import { isPostgres } from "./world";

// Everything is drawn as plain data. Values are few, so that conditions often hold.

export const DAYS = ["01T08", "02T08", "02T16", "03T08"].map((time) => new Date(`2030-01-${time}:00:00Z`));
export const NOON = new Date("2030-01-02T12:00:00Z");

const state = oneOf(["sealed", "Sealed", "sealed ", "open"]);
const title = oneOf(["plan", "the merger plan", "x"]);
const qty = oneOf([1, 2, 50]);
const teamId = oneOf([1, 2, 3]);
const teamCode = oneOf(["t1", "t2", "t2", "t3", null]);
const numbered = (count, row) => listOf(row, count).map((rows) => rows.map((one, at) => ({ id: at + 1, ...one })));
const yes = (times) => weighted([1, fc.constant(true)], [times - 1, fc.constant(false)]);

const doc = record({
  title,
  state,
  day: oneOf(DAYS),
  qty,
  salary: fc.integer({ min: 1000, max: 9999 }),
  hash: fc.constant("hash-of-a-password"),
  deleted: yes(3),
  teamCode,
});

export const tables = record({
  team: numbered(3, record({ secret: fc.boolean() })).map((teams) =>
    teams.map((one) => ({ ...one, code: `t${one.id}` })),
  ),
  doc: numbered(4, doc),
  tag: numbered(3, record({ title, docId: oneOf([1, 2, 3, 4]) })),
  folder: numbered(4, record({ locked: yes(4), teamId, up: oneOf([1, 1, 2, 9]) })).map((folders) =>
    folders.map(({ up, ...one }) => ({ ...one, parentId: one.id > up ? one.id - up : null })),
  ),
});

const is = (column, operator, value) => record({ column: fc.constant(column), operator: fc.constant(operator), value });
const just = fc.constant;
const step = (relation, where) => record({ relation: just(relation), where });
const secret = is("secret", "is", just(true));

/** `long` stands for a list with that value in it, which is too long for one statement. */
const blocked = weighted([isPostgres ? 3 : 1, is("title", "in", listOf(title, 1))], [1, is("title", "long", title)]);

const ownColumn = fc.oneof(
  is("state", "is", just("sealed")),
  is("state", "in", just(["sealed", "z"])),
  is("day", "lt", just(NOON)),
  is("day", "gt", just(NOON)),
  is("total", "gt", just(100)),
  is("qty", "gt", just(1)),
  is("teamCode", "is", just("t2")),
  is("teamCode", "isNull", just(true)),
);

const CONDITIONS = {
  team: fc.oneof(secret, step("docs", ownColumn)),
  doc: weighted(
    [7, ownColumn],
    [3, step("team", secret)],
    [2, step("team", step("docs", ownColumn))],
    [2, step("tags", blocked)],
  ),
  tag: step("doc", ownColumn),
  folder: fc.oneof(step("ancestors", is("locked", "is", just(true))), step("ancestors", is("teamId", "is", teamId))),
};

const ACTIONS = ["view", "create", "update", "delete"];

function rules(model) {
  const when = weighted([3, CONDITIONS[model]], [1, CONDITIONS[model].map((of) => ({ not: of }))]);
  const actions = weighted([2, someOf(ACTIONS.slice(1), 3)], [1, someOf(ACTIONS, 4)]);
  const denies = listOf(record({ effect: just("deny"), actions, when }), 0, model === "doc" ? 2 : 1);
  const salary = record({ effect: just("deny"), actions: just(["view"]), when, field: just("salary") });
  const writers = weighted([2, just({ always: true })], [1, when]);
  return fc
    .tuple(
      weighted([5, just({ always: true })], [1, when]).map((one) => ({
        effect: "allow",
        actions: ["view"],
        when: one,
      })),
      writers.map((one) => ({ effect: "allow", actions: ACTIONS.slice(1), when: one })),
      denies,
      model === "doc" ? listOf(salary, 1) : just([]),
    )
    .map((all) => all.flat());
}

/** A tag has a title too, and `outer` says that this term is written with the document's record. */
const misplaced = title.map((value) => ({
  effect: "deny",
  actions: ["view"],
  when: { relation: "tags", where: { column: "title", operator: "is", value, outer: true } },
}));

export const policies = record({
  team: rules("team"),
  doc: fc.tuple(rules("doc"), weighted([19, just([])], [1, listOf(misplaced, 1)])).map((all) => all.flat()),
  tag: rules("tag"),
  folder: rules("folder"),
});

export const extensions = weighted(
  [2, just([])],
  [3, someOf(["logging", "hides deleted", "soft delete", "sets qty", "pay"], 2)],
);

const query = (model, method, args) => record({ model: just(model), method: just(method), args });
const byId = (most) => fc.integer({ min: 1, max: most }).map((id) => ({ where: { id } }));

export const docReads = query(
  "doc",
  "findMany",
  merged(sometimes(3, "omit", just({ salary: true })), sometimes(2, "can", just(["update", "delete"]))),
);

export const reads = weighted(
  [4, docReads],
  [2, query("doc", "findMany", just({ where: { deleted: true }, can: ["delete"] }))],
  [1, query("doc", "findMany", just({ where: { title: { endsWith: "merger\\" } } }))],
  [2, query("doc", "authorize", merged(byId(4), record({ action: oneOf(["update", "delete"]) })))],
  [1, query("team", "findMany", just({ include: { docs: { orderBy: { id: "asc" } } } }))],
  [1, query("tag", "findMany", just({ include: { doc: true } }))],
  [1, query("folder", "findMany", just({}))],
);

const change = fc.oneof(
  record({ title }),
  record({ state }),
  record({ day: oneOf(DAYS) }),
  record({ qty: weighted([3, qty], [1, just(-1)]) }),
  record({ teamCode }),
);

export const docWrites = weighted(
  [5, query("doc", "update", merged(byId(4), record({ data: change })))],
  [2, query("doc", "delete", byId(4))],
);

export const moves = query(
  "folder",
  "update",
  merged(byId(4), record({ data: record({ parentId: oneOf([1, 2, 3, 4, null]) }) })),
);

export const writes = weighted(
  [8, docWrites],
  [
    2,
    query(
      "doc",
      "create",
      doc.chain((data) => fc.integer({ min: 5, max: 99 }).map((id) => ({ data: { id, ...data } }))),
    ),
  ],
  [2, query("doc", "updateMany", record({ data: change }))],
  [1, query("doc", "deleteMany", record({ where: record({ qty }) }))],
  [
    3,
    query(
      "team",
      "delete",
      oneOf([2, 3]).map((id) => ({ where: { id } })),
    ),
  ],
  [
    2,
    query(
      "team",
      "update",
      oneOf([2, 3]).map((id) => ({ where: { id }, data: { code: `u${id}` } })),
    ),
  ],
  [2, moves],
);
