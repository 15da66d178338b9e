import { afterAll, beforeEach, expect } from "vitest";
import { allow, anyone, attribute, createAuthz, deny } from "@/lib/authz";
import { createScope } from "@/lib/authz-prisma";

// The database of kitchen.prisma. Each test starts with the same rows.

const open = async () => (await import("../database")).openDatabase("scoped/kitchen.prisma");

// As in world.ts, one database in memory serves every run of mutation testing.
const isInMemory = !process.env.KEYWARD_TEST_POSTGRES;
export const { prisma, schema, clientWith, close } = await (isInMemory
  ? (globalThis.kitchenDatabase ??= open())
  : open());
afterAll(() => isInMemory || close());

/** Parents first. Ann may change recipes 1 and 2. She may only view 3, 4 is hidden from her, and 5 is frozen. */
const ROWS = {
  recipe: [
    { id: 1, title: "Soup" },
    { id: 2, title: "Stew", revision: 7 },
    { id: 3, title: "Pie", chef: "bob" },
    { id: 4, title: "Tart", chef: "bob", listed: false },
    { id: 5, title: "Jam", frozen: true },
  ],
  step: [
    { id: 1, text: "Chop", recipeId: 1 },
    { id: 2, text: "Boil", recipeId: 1 },
    { id: 3, text: "Serve" },
  ],
  diet: [{ id: "vegan" }],
  jar: [{ shelf: "top", slot: 1, version: 1 }],
  entry: [],
};

beforeEach(async () => {
  for (const table of Object.keys(ROWS).reverse()) await prisma[table].deleteMany();
  for (const [table, data] of Object.entries(ROWS)) await prisma[table].createMany({ data });
});

export const ALL = ["view", "create", "update", "delete"];
export const ann = { id: "ann" };
export const me = attribute("you", (caller) => caller.id);
export const authz = createAuthz().withSchema(schema);

export const policies = [
  authz.policy("Recipe", { version: "revision", omit: ["secret"], actions: [...ALL, "freeze"] }, (recipe) => [
    allow("view", "listed", recipe.listed.is(true)),
    allow([...ALL, "freeze"], "chef", recipe.chef.is(me)),
    deny("view", "costs are private", anyone).on("cost"),
    deny(["update", "delete"], "frozen", recipe.frozen.is(true)).asConflict().beforeOnly(),
  ]),
  authz.policy("Step", { version: "edits" }, (step) => [
    allow(ALL, "anyone", anyone),
    deny(["create", "update"], "no burning", step.text.is("Burn")),
  ]),
  authz.policy("Diet", () => [allow(ALL, "anyone", anyone)]),
  authz.policy("Jar", { version: "version" }, () => [allow(ALL, "anyone", anyone)]),
];

export const scoped = (options = {}, caller = ann) => createScope({ prisma, policies, ...options })(caller);

export const CLIENTS = [
  ["a plain client", prisma],
  ["a client that omits columns", clientWith({ omit: { recipe: { secret: true, revision: true } } })],
  ["a query extension", prisma.$extends({ query: { $allOperations: ({ args, query }) => query(args) } })],
];

export const stored = (table, id) => prisma[table].findUnique({ where: { id } });

async function everyRow() {
  const rows = [];
  for (const table of Object.keys(ROWS)) {
    const found = await prisma[table].findMany(table === "diet" ? { include: { recipes: true } } : {});
    rows.push(found.map((row) => JSON.stringify(row)).sort());
  }
  return rows;
}

/** What a query throws, once it is shown to have changed nothing. */
export async function failure(query) {
  const before = await everyRow();
  const error = await query().then(
    () => expect.unreachable("The query was not refused."),
    (thrown) => thrown,
  );
  expect(await everyRow()).toEqual(before);
  return error;
}
