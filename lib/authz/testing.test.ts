import { describe, expect, test } from "vitest";
import { accessTable, compareTables } from "./testing";
import { all, allow, anyone, attribute, createAuthz, deny, fact, not } from "./index";

const text = { type: "String" };
const relation = (model, cardinality, back, columns, foreignKey) => ({ model, cardinality, back, columns, foreignKey });
const model = (columns, relations = {}, more = {}) => ({ key: ["id"], uniques: {}, columns, relations, ...more });

const schema = {
  models: {
    Note: model({ id: text, title: text, pay: text, hash: text, ownerId: text, version: { type: "Int" } }),
    Folder: model(
      { id: text, upId: { ...text, nullable: true }, ownerId: text },
      {
        up: relation("Folder", "optional", "down", ["upId"], true),
        down: relation("Folder", "many", "up", ["id"], false),
        above: relation("Path", "many", "descendant", ["id"], false),
        below: relation("Path", "many", "ancestor", ["id"], false),
      },
      { hierarchy: { parent: "upId", id: "id", within: [], paths: "Path", ancestors: "above", mapped: {} } },
    ),
    Path: model({}, { ancestor: relation("Folder", "one", "below", ["ancestorId"], true) }),
  },
};

const authz = createAuthz().withSchema(schema);
const me = attribute("you", (caller) => caller?.id);
const isAdmin = fact("you are an admin", (caller) => caller?.admin === true);

const callers = { ann: { id: "ann" }, root: { id: "root", admin: true }, visitor: null };
const records = { "ann's note": { ownerId: "ann" } };
const tableOf = (rules, options = {}, more = {}) =>
  accessTable(authz.policy("Note", options, rules), { callers, records, ...more });
const owner = (note) => allow(["view", "update"], "owner", note.ownerId.is(me));

describe("the text", () => {
  test("has a line for each record and caller", () => {
    expect(String(tableOf((note) => [owner(note), allow(["view", "delete"], "admin", isAdmin)]))).toBe(
      "ann's note\n  ann: view, update\n  root: view, delete\n  visitor: nothing",
    );
  });

  test("names the fields that a rule opens or closes, and those that the policy omits", () => {
    const rules = (note) => [
      allow("view", "anyone", anyone),
      deny("view", "pay is private", not(note.ownerId.is(me))).on("pay"),
      allow("update", "owner", note.ownerId.is(me)).on("title"),
      allow("update", "admin", isAdmin).on("pay"),
      deny("update", "frozen", isAdmin).on("pay"),
    ];
    const table = tableOf(rules, { omit: ["hash"], version: "version" });
    expect(String(table).split("\n").slice(1)).toEqual([
      "  ann: view (except hash), update (only title)",
      "  root: view (except pay, hash), update (no fields)",
      "  visitor: view (except pay, hash)",
    ]);
    expect(table.cell("root", "view", "ann's note")).toMatchObject({
      fields: ["title", "ownerId"],
      refusedFields: { pay: expect.stringContaining("you aren't its owner"), hash: expect.stringContaining("omits") },
    });
  });

  test("is compared whatever its indentation, and a difference is named with its record", () => {
    const table = tableOf((note) => [owner(note)]);
    const expecting = (root) => `\n\tann's note\r\n      ann: view, update\n root: ${root}\n\n visitor: nothing\n  `;
    expect(() => table.assertEquals(expecting("nothing"))).not.toThrow();
    expect(() => table.assertEquals(expecting("view"))).toThrow(
      "ann's note\n  expected root: view\n  found    root: nothing",
    );
    expect(() => table.assertEquals("")).toThrow("It has 4 lines, and 0 were expected.");
  });
});

test("nothing but creating is allowed on a record that the caller may not view, as in the scoped client", () => {
  const table = tableOf(() => [allow(["create", "update", "delete"], "admin", isAdmin)]);
  expect(String(table)).toContain("root: create\n");
  expect(table.cell("root", "delete", "ann's note").explanation.action).toBe("view");
});

test("a policy that has no schema gets its own answers", () => {
  const policy = createAuthz()
    .model("report")
    .policy({ actions: ["view", "run"], fields: ["cost"], rules: () => [allow("run", "admin", isAdmin)] });
  expect(String(accessTable(policy, { callers, records: { sales: {} } }))).toContain("root: run\n");
});

test("unused rules are those that could be deleted without changing a cell", () => {
  const rules = (note) => [
    allow("view", "also the owner", all(note.ownerId.is(me), not(isAdmin))),
    owner(note),
    allow(["view", "delete"], "admin", isAdmin),
    deny("delete", "stops the admin", isAdmin),
    deny("create", "stops nobody who was allowed", anyone),
    deny("update", "stops one field", anyone).on("pay"),
  ];
  expect(tableOf(rules).unusedRules()).toEqual([
    "allow view: also the owner",
    "deny create: stops nobody who was allowed",
  ]);
  expect(tableOf(rules, {}, { actions: ["update"] }).unusedRules()).toEqual([]);
});

describe("comparing two tables", () => {
  const before = tableOf((note) => [owner(note), deny("update", "pay", anyone).on("pay")]);

  test("lists the actions and the fields that were gained and lost", () => {
    const rules = (note) => [owner(note), deny("update", "title", anyone).on("title"), allow("view", "admin", isAdmin)];
    const comparison = compareTables(before, tableOf(rules));
    const on = { record: "ann's note", caller: "ann", action: "update" };
    expect(comparison.widened).toEqual([
      { ...on, fields: ["pay"] },
      { ...on, caller: "root", action: "view" },
    ]);
    expect(comparison.narrowed).toEqual([{ ...on, fields: ["title"] }]);
    expect(String(comparison).split("\n")).toEqual([
      `+ ann can now update "ann's note" (pay)`,
      `+ root can now view "ann's note"`,
      `- ann can no longer update "ann's note" (title)`,
    ]);
    expect(String(compareTables(before, before))).toBe("Nobody gains or loses access.");
  });

  test("counts an action that a policy lacks as refused", () => {
    const after = tableOf((note) => [allow(["view", "pin"], "owner", note.ownerId.is(me))], {
      actions: ["view", "pin"],
    });
    const { widened, narrowed } = compareTables(before, after);
    expect([widened, narrowed].map((changes) => changes.map(({ action }) => action))).toEqual([["pin"], ["update"]]);
  });

  test("refuses tables of different callers", () => {
    const other = tableOf(() => [], {}, { callers: { ann: callers.ann } });
    for (const pair of [
      [before, other],
      [other, before],
    ])
      expect(() => compareTables(...pair)).toThrow('caller "root"');
  });
});

describe("in a hierarchy", () => {
  const owns = (folder) => folder.ownerId.is(me);
  const policy = authz.policy("Folder", { actions: ["view", "report"] }, (folder) => [
    allow("view", "above", folder.orAnyAncestor(owns)),
    allow("report", "below", folder.orAnyDescendant(owns)),
  ]);

  test("paths come from parents and children, even where they refer to each other", () => {
    const top = { ownerId: "ann", up: null };
    const leaf = { ownerId: "root", up: top, down: [] };
    top.down = [leaf];
    accessTable(policy, { callers: { ann: callers.ann, root: callers.root }, records: { top, leaf } }).assertEquals(`
      top
        ann: view, report
        root: nothing
      leaf
        ann: view
        root: view, report
    `);
    expect(Object.keys(top)).toEqual(["ownerId", "up", "down"]);
  });

  test("a chain that just stops is refused", () => {
    const orphan = { ownerId: "ann", up: { ownerId: "ann" }, down: [] };
    expect(() => accessTable(policy, { callers, records: { orphan } })).toThrow('needs "up" at every level');
  });
});

test("a mistake is named", () => {
  const rules = (note) => [owner(note)];
  expect(() => tableOf(rules, {}, { records: { bare: {} } })).toThrow(
    `Can't decide whether "ann" may view "bare". The policy needs "ownerId"`,
  );
  expect(() => tableOf(rules, {}, { callers: {} })).toThrow('at least one of "callers"');
  expect(() => tableOf(rules, {}, { actions: ["veiw"] })).toThrow('no action "veiw"');
  expect(() => tableOf(rules).cell("bob", "view", "ann's note")).toThrow('no cell for "bob"');
});
