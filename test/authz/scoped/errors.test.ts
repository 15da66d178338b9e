import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { deny } from "@/lib/authz";
import { failure, idsOf, isPostgres, openPolicy, prisma, scoped, store } from "./unusual";

// An error must tell no more than a result would.

const staff = (client = prisma) =>
  scoped(
    [openPolicy("Staff", (one) => [deny("view", "hidden", one.deleted.is(true))], { omit: ["hash"] })],
    {},
    client,
  );

test("the error of a CHECK doesn't quote the row", async () => {
  await store({ staff: [{ id: 1, name: "Ann" }] });
  const [where, data] = [{ id: 1 }, { salary: 0 }];
  for (const write of [
    (db) => db.staff.update({ where, data }),
    (db) => db.staff.updateMany({ data }),
    (db) => db.staff.create({ data: { id: 2, name: "Bob", ...data } }),
    (db) => db.$transaction((tx) => tx.staff.update({ where, data })),
  ]) {
    const text = inspect(await failure(() => write(staff())), { depth: null });
    expect(text).toMatch(/check constraint/i);
    expect(text).not.toContain("hash-of");
  }
});

test.runIf(isPostgres)("a pattern that ends in a backslash matches a backslash, whatever is hidden", async () => {
  await store({
    staff: [
      { id: 1, name: "the merger plan", notes: "the merger plan", deleted: true },
      { id: 2, name: "merger\\", notes: "merger\\" },
      { id: 3, name: "other", notes: "other" },
    ],
  });
  const found = (where) => idsOf(staff().staff, { where });
  expect(await found({ name: { endsWith: "merger\\" } })).toEqual([2]);
  expect(await found({ name: { not: { endsWith: "merger\\" } } })).toEqual([3]);
  expect(await found({ name: { equals: "the merger\\", mode: "insensitive" } })).toEqual([]);
  expect(await found({ notes: { string_ends_with: "merger\\" } })).not.toContain(1);
  expect(await found({ notes: { path: [], string_ends_with: "merger\\" } })).toEqual([2]);
});

describe("what is sent to PostgreSQL", () => {
  async function sent(condition, column = "name") {
    let where;
    const findMany = async (args) => ((where = args.where), []);
    const client = { _activeProvider: "postgresql", _extensions: { isEmpty: () => true }, staff: { findMany } };
    await scoped([openPolicy("Staff")], {}, client).staff.findMany({ where: { [column]: condition } });
    return where[column];
  }

  test.each([
    [{ endsWith: "a\\" }, { endsWith: "a\\\\" }],
    [{ endsWith: "a\\\\\\" }, { endsWith: "a\\\\\\\\" }],
    [
      { not: "a\\", mode: "insensitive" },
      { not: "a\\\\", mode: "insensitive" },
    ],
    [
      { not: { equals: "a\\" }, mode: "insensitive" },
      { not: { equals: "a\\\\" }, mode: "insensitive" },
    ],
  ])("has no lone backslash at the end of a pattern: %j", async (given, expected) => {
    expect(await sent(given)).toEqual(expected);
  });

  test("has JSON values as they were given, and JSON patterns with no lone backslash at the end", async () => {
    expect(await sent({ string_ends_with: "a\\" }, "notes")).toEqual({ string_ends_with: "a\\\\" });
    expect(await sent({ not: { endsWith: "a\\" } }, "notes")).toEqual({ not: { endsWith: "a\\" } });
  });

  test.each([
    { endsWith: "a\\\\" },
    { equals: "a\\" },
    { not: { equals: "a\\" } },
    { contains: "a\\" },
    { gt: { endsWith: "\\" } },
  ])("is otherwise unchanged: %j", async (given) => expect(await sent(given)).toEqual(given));
});

describe.runIf(!isPostgres)("a filter that SQLite would reject only once it meets a row", () => {
  const find = (where) => staff().staff.findMany({ where: { id: 1, ...where } });

  test.each([
    [{ name: { contains: "é".repeat(25_000) } }, "name: The text to search for is longer than 49998 bytes."],
    [{ name: { not: { startsWith: "a".repeat(49_999) } } }, "name: The text to search for is longer than 49998 bytes."],
    ...["$[", "a$", "$.", "$[x]", "$.a[1", "$[#-]"].map((path) => [
      { notes: { path, equals: 1 } },
      "notes: This is not a JSON path.",
    ]),
  ])("is refused whether or not there is one", async (where, message) => {
    await expect(find(where)).rejects.toMatchObject({ status: 400, message });
  });

  test("has its limits where SQLite has them", async () => {
    await store({ staff: [{ id: 1, name: "a\\", notes: { "a b": [[0, 1]], cd: 2 } }] });
    expect(await find({ name: { contains: "a".repeat(49_998) } })).toEqual([]);
    expect(await find({ name: { equals: "a".repeat(50_000) } })).toEqual([]);
    expect(await find({ name: { endsWith: "a\\" } })).toHaveLength(1);
    for (const path of ['$."a b"[0][#-1]', "$.cd", "$[10]", "$[#]", "$[#-10]", "$"]) {
      await expect(find({ notes: { path, equals: 1 } })).resolves.toBeInstanceOf(Array);
    }
  });
});
