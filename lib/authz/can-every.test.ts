import { expect, test } from "vitest";
import { ann, withTenants, withoutTenants } from "@/test/authz/library";
import { all, allow, any, anyone, fact, not } from ".";

// A required parent is taken to be in its record's tenant, so "you may view its shelf" can hold for every book.

const shelves = (when) => withTenants().policy("Shelf", (shelf) => [allow("view", "it", when(shelf))]);
const onAnyShelf = (book) =>
  book.shelf.allows(
    shelves(() => anyone),
    "view",
  );
const isCheap = (book) => book.price.lt(10);

test.each([
  ["asks only the tenant of a required parent", true, onAnyShelf],
  [
    "asks more of that parent",
    false,
    (book) =>
      book.shelf.allows(
        shelves((shelf) => shelf.open.is(true)),
        "view",
      ),
  ],
  ["asks that it be in another tenant", false, (book) => book.shelf.matches((shelf) => shelf.orgId.is("globex"))],
  [
    "asks the same of an optional parent",
    false,
    (book) =>
      book.display.allows(
        shelves(() => anyone),
        "view",
      ),
  ],
  ["negates it", false, (book) => not(onAnyShelf(book))],
  ["asks it twice", true, (book) => all(onAnyShelf(book), onAnyShelf(book))],
  ["asks it and more", false, (book) => all(onAnyShelf(book), isCheap(book))],
  ["asks it or more", true, (book) => any(onAnyShelf(book), isCheap(book))],
  ["asks one of two other things", false, (book) => any(book.title.is("x"), isCheap(book))],
  [
    "is in doubt beside a condition",
    false,
    (book) =>
      any(
        fact("unknown", () => undefined),
        isCheap(book),
      ),
  ],
])("canEvery, for a rule that %s, is %s", (_, expected, when) => {
  const books = withTenants().policy("Book", (book) => [allow("view", "it", when(book))]);
  expect(books.for(ann).canEvery("view")).toBe(expected);
});

test("a record that no tenant owns may have a parent in any", () => {
  const books = withoutTenants().policy("Book", (book) => [allow("view", "it", onAnyShelf(book))]);
  expect([books.for(ann).canSome("view"), books.for(ann).canEvery("view")]).toEqual([true, false]);
});
