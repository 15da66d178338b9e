import { describe, expect, test, vi } from "vitest";
import { accessUnder, ann, me, no, note, notePolicy, yes } from "@/test/authz/notes";
import { allow, deny, fact } from ".";

const open = () => [allow("view", "open", yes)];
const own = (row) => [allow("view", "author", row.authorId.is(me.id))];

describe("can", () => {
  test("nothing is allowed without a rule", () => {
    expect(accessUnder(() => []).can("view", note())).toBe(false);
  });

  test("an allow opens only the actions that it names", () => {
    const one = accessUnder(open);
    const both = accessUnder(() => [allow(["view", "update"], "open", yes)]);
    expect([one.can("view", note()), one.can("update", note())]).toEqual([true, false]);
    expect([both.can("view", note()), both.can("update", note())]).toEqual([true, true]);
  });

  test("one allow among several is enough", () => {
    expect(accessUnder(() => [allow("view", "shut", no), ...open()]).can("view", note())).toBe(true);
  });

  test("one deny beats every allow, in either order", () => {
    const rules = [...open(), deny("view", "idle", no), deny("view", "shut", yes)];
    expect(accessUnder(() => rules).can("view", note())).toBe(false);
    expect(accessUnder(() => rules.toReversed()).can("view", note())).toBe(false);
  });

  test("a deny that does not hold allows nothing by itself", () => {
    expect(accessUnder(() => [deny("view", "idle", no)]).can("view", note())).toBe(false);
  });

  test("an unknown action throws, even one that spells an action and a field", () => {
    const access = accessUnder(open);
    access.fields("view", note());
    expect(() => access.can("veiw", note())).toThrow('The note policy has no action "veiw".');
    expect(() => access.can("view title", note())).toThrow("has no action");
  });

  test("the caller is not asked again for each further row", () => {
    const asked = vi.fn(() => true);
    const access = accessUnder(() => [allow("view", "counted", fact("counted", asked))]);
    const ask = () => [access.can("view", note()), access.fields("view", note())];
    ask();
    asked.mockClear();
    ask();
    expect(asked).not.toHaveBeenCalled();
  });
});

describe("the tenant", () => {
  test.each([{}, { root: true }])("another tenant's record is refused to %j", (who) => {
    const access = accessUnder(open, who);
    expect(access.can("view", note({ orgId: "globex" }))).toBe(false);
    expect(access.fields("view", note({ orgId: "globex" })).size).toBe(0);
    expect(access.where("view")).toEqual({ orgId: { equals: "acme" } });
  });

  test.each([null, undefined])("a caller whose tenant is %s gets nothing", (orgId) => {
    const access = accessUnder(open, { orgId });
    expect(access.can("view", note({ orgId: null }))).toBe(false);
    expect([access.canSome("view"), access.canEvery("view")]).toEqual([false, false]);
    expect(access.where("view")).toEqual({ orgId: { in: [] } });
  });
});

describe("the superuser", () => {
  test("passes an action that has no allow", () => {
    expect(accessUnder(() => [], { root: true }).can("update", note())).toBe(true);
  });

  test("is still bound by a deny", () => {
    expect(accessUnder(() => [deny("update", "shut", yes)], { root: true }).can("update", note())).toBe(false);
  });
});

describe("canSome and canEvery", () => {
  test.each([
    ["no allow", () => [], false, false],
    ["an allow that depends on the row", own, true, false],
    [
      "that, and one that can't be answered",
      (row) => [
        ...own(row),
        allow(
          "view",
          "x",
          fact("y", () => undefined),
        ),
      ],
      true,
      false,
    ],
    ["an allow that does not", open, true, true],
    ["a deny that depends on the row", (row) => [...open(), deny("view", "locked", row.locked.is(true))], true, false],
    ["a deny that does not", () => [...open(), deny("view", "shut", yes)], false, false],
  ])("are told apart under %s", (_, rules, some, every) => {
    const access = accessUnder(rules);
    expect([access.canSome("view"), access.canEvery("view")]).toEqual([some, every]);
  });

  test("canEvery takes the values that are given as known, and no others", () => {
    const access = accessUnder((row) => [allow("view", "locked", row.locked.is(true))]);
    const given = [{ locked: true }, { locked: false }, { title: "locked" }];
    expect(given.map((values) => access.canEvery("view", values))).toEqual([true, false, false]);
  });
});

describe("fields", () => {
  const fieldsUnder = (rules) => [...accessUnder(rules).fields("view", note())];

  test("an allow on the record opens every field", () => {
    expect(fieldsUnder(open)).toEqual(["title", "body"]);
  });

  test("an allow on a field opens the record and that field alone", () => {
    const rules = () => [allow("view", "titles", yes).on("title")];
    expect(fieldsUnder(rules)).toEqual(["title"]);
    expect(accessUnder(rules).can("view", note())).toBe(true);
    expect(accessUnder(rules).where("view", "body")).toEqual({ orgId: { in: [] } });
  });

  test("a deny on a field closes that field and leaves the record open", () => {
    const rules = () => [...open(), deny("view", "secret", yes).on("body")];
    expect(fieldsUnder(rules)).toEqual(["title"]);
    expect(accessUnder(rules).can("view", note())).toBe(true);
  });

  test("a deny on the record closes a field that was allowed by name", () => {
    expect(fieldsUnder(() => [allow("view", "titles", yes).on("title"), deny("view", "shut", yes)])).toEqual([]);
  });

  test("an unknown field throws", () => {
    expect(() => accessUnder(open).where("view", "titel")).toThrow('The note policy has no field "titel".');
  });
});

describe("a capped caller", () => {
  const bob = { id: "bob", orgId: "acme" };

  test("may do only what both could", () => {
    const rules = (row) => [...own(row), allow("view", "editor", row.lastEditorId.is(me.id))];
    const access = accessUnder(rules, { viewer: bob });
    expect(access.can("view", note({ lastEditorId: "bob" }))).toBe(true);
    expect(access.can("view", note())).toBe(false);
    expect(access.can("view", note({ authorId: "bob" }))).toBe(false);
  });

  test("gains nothing from a superuser behind them", () => {
    expect(accessUnder(() => [], { viewer: { ...bob, root: true } }).canSome("view")).toBe(false);
  });

  test("gets nothing when the cap belongs to another tenant", () => {
    const access = accessUnder(open, { viewer: { ...bob, orgId: "globex" } });
    expect([access.can("view", note()), access.can("view", note({ orgId: "globex" }))]).toEqual([false, false]);
    expect([access.canSome("view"), access.canEvery("view"), access.explain("view").allowed]).toEqual([
      false,
      false,
      false,
    ]);
  });

  test("loses a field that the cap may not see", () => {
    const rules = (row) => [allow("view", "titles", yes).on("title"), ...own(row)];
    expect([...accessUnder(rules, { viewer: bob }).fields("view", note())]).toEqual(["title"]);
  });

  test("is bound by the cap's own cap", () => {
    expect(
      notePolicy(own)
        .for({ ...ann, viewer: { ...ann, viewer: bob } })
        .can("view", note()),
    ).toBe(false);
  });
});
