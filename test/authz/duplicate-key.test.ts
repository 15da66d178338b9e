import { renderToStaticMarkup } from "react-dom/server";
import { beforeEach, expect, test, vi } from "vitest";
import { anyone, createGuards } from "@/lib/authz-next";
import { postgresServer } from "../postgres";
import { openPolicy, prisma, reset } from "./scoped/world";

// The guards' answer to the database's own error. Its form depends on the database and on Prisma's version.

vi.mock("next/headers", () => ({ headers: async () => new Headers() }));

const onError = vi.fn();
const policies = ["Post", "User", "Team", "Seat"].map((model) => openPolicy(model));
const { page, action, route } = createGuards({ getCaller: () => null, prisma, policies, onError });
const props = { params: {}, searchParams: {} };

beforeEach(async () => {
  onError.mockClear();
  await reset();
});

/** On PostgreSQL, newer adapters name the index and not its columns. */
const sentences = (columns) => [
  `A record with the same ${columns} already exists.`,
  ...(postgresServer ? ["That already exists."] : []),
];

const takeSlug = ({ db }) => db.post.update({ where: { id: 1 }, data: { slug: "four" } });

test("a route answers 409", async () => {
  const response = await route(anyone, takeSlug)(new Request("http://localhost/"), props);
  expect(response.status).toBe(409);
  const body = await response.text();
  expect(JSON.parse(body).detail).toBeOneOf(sentences("slug"));
  expect(body).not.toContain("four");
  expect(onError).not.toHaveBeenCalled();
});

test("an action returns 409, and names each column of a compound key", async () => {
  const seatAgain = action(anyone, ({ db }) => db.seat.create({ data: { id: 9, teamId: 1, userId: "bob" } }));
  const message = expect.toBeOneOf(sentences("teamId and userId"));
  const fields = expect.arrayContaining(["teamId", "userId"]);
  expect(await seatAgain()).toEqual({ ok: false, status: 409, message, fields });
  expect(onError).not.toHaveBeenCalled();
});

test("a page shows the 409", async () => {
  const html = renderToStaticMarkup(await page(anyone, takeSlug)(props));
  expect(html).toMatch(/>409<.*already exists\./);
  expect(html).not.toContain("four");
  expect(onError).not.toHaveBeenCalled();
});

test("the guarded function can still catch Prisma's own error", async () => {
  const caught = action(anyone, (context) => takeSlug(context).catch(({ code }) => code));
  expect(await caught()).toEqual({ ok: true, data: "P2002" });
});
