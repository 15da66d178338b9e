import { describe, expect, test } from "vitest";
import { ann, withTenants, withoutTenants } from "@/test/authz/library";
import { markFilteredForDisplay, withAnswers } from "./loaded-relations";
import { originOf } from "./to-where";
import { all, allow, any, anyone, attribute, deny, fact, not } from ".";

// What the scoped client asks of the core.

const unknown = fact("unknown", () => undefined);
const bound = (rules, caller = ann) => withoutTenants().policy("Book", rules).bind(caller);

describe("what a decision may read", () => {
  test("is the tenant and each column in the action's rules, even a needless one", () => {
    const books = withTenants().policy("Book", (book) => [
      allow("view", "it", any(anyone, book.title.is("x"))),
      deny("view", "dear", not(book.price.lt(10))),
      allow("update", "other", book.cover.is("soft")),
    ]);
    expect(books.bind(ann).columns("view")).toEqual(["orgId", "title", "price"]);
  });

  test("is nothing, for rules about the caller alone", () => {
    const access = bound(() => [allow("view", "it", anyone)]);
    expect([access.columns("view"), access.steps("view")]).toEqual([[], []]);
  });

  test("has no step to a required parent of which nothing is asked", () => {
    expect(
      bound((book) => [
        allow(
          "view",
          "it",
          book.shelf.matches(() => anyone),
        ),
      ]).steps("view"),
    ).toEqual([]);
  });
});

describe("the answers to its steps are enough to decide a row", () => {
  const decide = (access, holds) =>
    access.can(
      "view",
      withAnswers(
        {},
        access.steps("view").map((step) => [step, holds]),
      ),
    );
  const whenUnknown = (book) => book.shelf.matches((shelf) => all(unknown, shelf.open.is(true)));

  test.each([
    ["in a deny", (book) => [allow("view", "all", anyone), deny("view", "it", whenUnknown(book))]],
    ["beneath a not", (book) => [allow("view", "it", not(whenUnknown(book)))]],
  ])("when a step holds a doubt, %s", (_, rules) => {
    expect([decide(bound(rules), true), decide(bound(rules), false)]).toEqual([false, true]);
  });

  test("when an attribute changes each time that it is read", () => {
    let ticks = 0;
    const clock = attribute("now", () => ++ticks);
    const access = bound((book) => [
      allow(
        "view",
        "it",
        book.shelf.matches((shelf) => shelf.id.lt(clock)),
      ),
    ]);
    expect(access.can("view", { shelf: { id: 0 } })).toBe(true);
    expect([decide(access, true), decide(access, false)]).toEqual([true, false]);
  });
});

test("an action's residual is worked out once", () => {
  const access = bound((book) => [allow("view", "it", book.title.is("x"))]);
  expect(access.residual("view")).toBe(access.residual("view"));
});

test("a related record that is shown decides, whatever was hidden from that record", () => {
  const shelf = { open: true, hidden: null };
  markFilteredForDisplay(shelf);
  const access = bound((book) => [
    allow(
      "view",
      "it",
      book.shelf.matches((one) => one.open.is(true)),
    ),
  ]);
  expect(access.can("view", { shelf })).toBe(true);
});

test.each([true, false])("the filter that is always %s is known as the policy's", (residual) => {
  const where = bound(() => [
    allow(
      "view",
      "it",
      fact("it", () => residual),
    ),
  ]).where("view");
  expect(originOf(where)).toEqual({ model: "Book", residual });
  expect(originOf(structuredClone(where))).toBeUndefined();
});
