import { beforeAll, expect, test } from "vitest";
import { all, allow, deny } from "@/lib/authz";
import { ann, as, authz, byId, openPolicy, prisma, refusal } from "./world";

// A shelf must be in view, and its code readable, for a book to lead to it. Only shelf 1 meets both.

beforeAll(async () => {
  await prisma.shelf.createMany({ data: [1, 2, 3].map((id) => ({ id, code: `s${id}` })) });
  await prisma.book.createMany({ data: [1, 2, 3].map((id) => ({ id, shelfCode: `s${id}` })) });
});

const shelves = () =>
  authz.policy("Shelf", (shelf) => [allow("view", "x", shelf.id.lt(3)), deny("view", "y", shelf.id.is(2)).on("code")]);
const db = () => as(ann, shelves(), openPolicy("Book"));

test("a relation needs both", async () => {
  const books = await db().book.findMany({ include: { shelf: true }, orderBy: byId });
  expect(books.map(({ shelf }) => shelf)).toEqual([{ id: 1, code: "s1" }, null, null]);
});

test("a list needs both of its own rows", async () => {
  const books = authz.policy("Book", (book) => [
    allow("view", "x", book.id.lt(3)),
    deny("view", "y", book.id.is(2)).on("shelfCode"),
  ]);
  const found = await as(ann, books, openPolicy("Shelf")).shelf.findMany({ include: { books: true }, orderBy: byId });
  expect(found.map((shelf) => shelf.books.length)).toEqual([1, 0, 0]);
});

test("a foreign key needs both", async () => {
  const shelve = (shelfCode) => db().book.create({ data: { id: 9, shelfCode } });
  for (const code of ["s2", "s3"]) expect(await refusal(() => shelve(code))).toMatchObject({ status: 400 });
  expect(await shelve("s1")).toEqual({ id: 9, shelfCode: "s1" });
});

test("a shelf still has its books when its code changes", async () => {
  const rules = (shelf) => [deny("update", "in use", all(shelf.code.is("spare"), shelf.books.isNotEmpty()))];
  const query = () => as(ann, openPolicy("Shelf", rules)).shelf.update({ where: { id: 1 }, data: { code: "spare" } });
  expect(await refusal(query)).toMatchObject({ status: 403, rule: "in use" });
});
