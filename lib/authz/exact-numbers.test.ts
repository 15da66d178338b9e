import { expect, test } from "vitest";
import { compareDigits, digitsOf, integerDigitsOf } from "./exact-numbers";
import { allow, attribute, createAuthz, not } from ".";

test.each([
  ["007.500", "7.5"],
  ["100", "100"],
  ["10.0", "10"],
  ["-0.0", "0"],
  ["-0.05", "-0.05"],
  [Number.MAX_SAFE_INTEGER, "9007199254740991"],
  [-12n, "-12"],
  [{ toFixed: () => "1.50" }, "1.5"],
  ...["", "1.", ".5", "1e3", " 1", "1 ", "1,5", "--1", 2 ** 53, Infinity, true, [1], new Date(0)].map((bad) => [
    bad,
    undefined,
  ]),
])("the digits of %o are %s", (value, digits) => {
  expect(digitsOf(value)).toBe(digits);
});

test("a BigInt has 64 bits and no fraction", () => {
  const limit = 2n ** 63n;
  expect([limit - 1n, -limit, limit, -limit - 1n, "1.5", "x"].map(integerDigitsOf)).toEqual([
    String(limit - 1n),
    String(-limit),
    ...Array(4).fill(undefined),
  ]);
});

test("numbers are put in order by their value", () => {
  const inOrder = ["-10", "-9.5", "-0.25", "0", "0.09", "0.1", "9", "9007199254740992", "9007199254740993"];
  expect(inOrder.toReversed().sort(compareDigits)).toEqual(inOrder);
  expect(compareDigits("0.1", "0.1")).toBe(0);
});

const columns = {
  id: { type: "Int" },
  price: { type: "Decimal" },
  code: { type: "String", native: "Citext" },
  name: { type: "String" },
  editorIds: { type: "List", item: "String" },
  codes: { type: "List", item: "BigInt" },
  blobs: { type: "List", item: "Json" },
};
const authz = createAuthz().withSchema({ models: { Deal: { key: ["id"], uniques: {}, columns, relations: {} } } });
const viewIf = (when) => authz.policy("Deal", (deal) => [allow("view", "x", when(deal))]);

test("NaN and infinity stand where PostgreSQL puts them", () => {
  const special = (text) => ({ price: { toFixed: () => text, valueOf: () => text } });
  const access = viewIf((deal) => deal.price.gt(5)).for({});
  expect(["NaN", "Infinity", "-Infinity"].map((text) => access.can("view", special(text)))).toEqual([
    true,
    true,
    false,
  ]);
});

test("a rule tells numbers apart that a float would not", () => {
  const access = viewIf((deal) => deal.price.gt("9007199254740992")).for({});
  expect([9007199254740992n, 9007199254740993n].map((price) => access.can("view", { price }))).toEqual([false, true]);
});

test("two columns must be stored alike", () => {
  expect(() => viewIf((deal) => deal.code.is(deal.name))).toThrow("which has another type");
});

test("has looks for a value in a list, and a list that is null has none", () => {
  const isEditor = (deal) => deal.editorIds.has(attribute("you", ({ id }) => id));
  const [yes, no] = [viewIf(isEditor), viewIf((deal) => not(isEditor(deal)))];
  const access = yes.for({ id: "ann" });
  expect([["bob", "ann"], ["bob"], []].map((editorIds) => access.can("view", { editorIds }))).toEqual([
    true,
    false,
    false,
  ]);
  expect(
    viewIf((deal) => deal.codes.has(5))
      .for({})
      .can("view", { codes: [5n] }),
  ).toBe(true);
  expect(access.where("view")).toEqual({ editorIds: { has: "ann" } });
  expect(no.for({ id: "ann" }).where("view")).toEqual({
    OR: [{ NOT: { editorIds: { has: "ann" } } }, { editorIds: { equals: null } }],
  });
  expect([yes, no].map((policy) => policy.describe("view"))).toEqual([
    "You can view this deal if its editors include you.",
    "You can view this deal if its editors don't include you.",
  ]);
  expect(() => viewIf((deal) => deal.codes.has(deal.id))).toThrow('"has" on "codes" takes no column.');
  expect(() => viewIf((deal) => deal.blobs.has(1))).toThrow(TypeError);
});
