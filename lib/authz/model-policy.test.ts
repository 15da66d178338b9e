import { describe, expect, test } from "vitest";
import { ann, withTenants, withoutTenants } from "@/test/authz/library";
import { allow, anyone, deny } from ".";

const none = () => [];
const open = () => [allow("view", "open", anyone)];
const hide = (field) => () => [deny("view", "hidden", anyone).on(field)];

test.each([
  ['The schema has no model "Boook". Run "prisma generate"', "Boook", {}, none],
  ['The schema has no model "constructor"', "constructor", {}, none],
  ['Book has no column "titel".', "Book", { omit: ["title", "titel"] }, none],
  ['Book has no column "titel".', "Book", { bookkeeping: ["titel"] }, none],
  ['names "titel", which book does not have.', "Book", {}, hide("titel")],
  ['"title" is a field of Book, so it cannot be computed.', "Book", { computed: ["title"] }, none],
  ['"shelf" is a field of Book, so it cannot be computed.', "Book", { computed: ["shelf"] }, none],
  ['A rule names "title", so it cannot be a bookkeeping column.', "Book", { bookkeeping: ["title"] }, hide("title")],
  ['"id" identifies a book, so it cannot be hidden.', "Book", {}, hide("id")],
  ['"id" identifies a book, so it cannot be hidden.', "Book", { omit: ["id"] }, none],
  ['LibraryCard has no column "orgId". Name its tenant column', "LibraryCard", {}, none],
  [
    'Rule "late" is an allow. beforeOnly() is for a deny.',
    "Book",
    {},
    () => [allow("update", "late", anyone).beforeOnly()],
  ],
])("a slip throws when the policy is defined: %s", (message, model, options, rules) => {
  expect(() => withTenants().policy(model, options, rules)).toThrow(message);
});

test("a policy's defaults", () => {
  expect(withoutTenants().policy("LibraryCard", open)).toMatchObject({
    type: "library card",
    actions: ["view", "create", "update", "delete"],
    fields: [],
    omit: [],
    hideable: [],
    bookkeeping: [],
    computed: [],
    tenant: null,
  });
});

describe("the columns that may be hidden", () => {
  const hideable = (rules, options = {}) => withTenants().policy("Shelf", options, rules).hideable;

  test("are those that a deny names", () => {
    expect(hideable(hide("open"))).toEqual(["open"]);
  });

  test("are all but the key, once an allow names any", () => {
    expect(hideable(() => [allow("view", "some", anyone).on("id", "open")])).toEqual(["orgId", "open"]);
  });

  test("are none, if only a write has field rules", () => {
    const rules = () => [deny("update", "fixed", anyone).on("open")];
    expect([hideable(rules), hideable(rules, { actions: ["update"] })]).toEqual([[], []]);
  });
});

describe("the tenant", () => {
  test("needs one in createAuthz", () => {
    expect(() => withoutTenants().policy("Book", { tenant: "orgId" }, none)).toThrow(
      "Book names a tenant column, but createAuthz has no tenant.",
    );
  });

  test("can be another column", () => {
    const access = withTenants().policy("LibraryCard", { tenant: "branchId" }, open).for(ann);
    expect(["acme", "globex", null].map((branchId) => access.can("view", { branchId }))).toEqual([true, false, false]);
  });

  test("can be left out of one model", () => {
    const access = withTenants().policy("LibraryCard", { tenant: false }, open).for(ann);
    expect([access.can("view", {}), access.canEvery("view")]).toEqual([true, true]);
  });

  test("still parts a caller from a cap in another tenant, on such a model", () => {
    const policy = withTenants().policy("LibraryCard", { tenant: false }, open);
    const under = (orgId) => policy.for({ ...ann, viewer: { orgId } }).can("view", {});
    expect([under("acme"), under("globex")]).toEqual([true, false]);
  });

  test("is no bar to a cap, in an app that has none", () => {
    expect(withoutTenants().policy("Book", open).for({ viewer: {} }).can("view", {})).toBe(true);
  });
});

test("the filter for every row or for none is written on a column that is never null", () => {
  const where = (authz, model, options, rules) => authz.policy(model, options, rules).for(ann).where("view");
  expect(where(withTenants(), "Book", {}, none)).toEqual({ orgId: { in: [] } });
  expect(where(withTenants(), "LibraryCard", { tenant: "branchId" }, none)).toEqual({ id: { in: [] } });
  expect(where(withoutTenants(), "Book", {}, open)).toEqual({ id: { notIn: [] } });
});
