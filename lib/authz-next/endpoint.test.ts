import { beforeEach, expect, test, vi } from "vitest";
import { z } from "zod";
import { call, formOf, guardsWith, isAdmin, post, submit, visit } from "@/test/authz/requests";

vi.mock("next/headers", () => import("@/test/authz/next-headers"));

const { endpoint, page, metadata, action, route } = guardsWith();

const ran = vi.fn(({ db, input }) => `${db.of} ${input.id} ${input.q}`);
beforeEach(() => void ran.mockClear());

const find = endpoint(isAdmin, z.object({ id: z.string(), q: z.string().max(3) }), ran);
const show = ({ data }) => data;

/** What each guard answers. The params say that the id is 7, and whatever else was sent says 8. */
async function answersTo(user, q) {
  const searchParams = { q, id: "8" };
  const shown = await visit(page(find, show), user, {}, { searchParams });
  const acted = await submit(action(find), user, formOf(`id=7&q=${q}`));
  const responses = [
    await call(route(find), user, { query: `?id=8&q=${q}` }),
    await call(route(find), user, post(JSON.stringify(searchParams))),
  ];
  return [
    shown.props?.children[0].props.problem.status ?? shown,
    acted.status ?? acted.data,
    ...(await Promise.all(responses.map((response) => (response.ok ? response.json() : response.status)))),
  ];
}

test("a page, an action and a route serve one definition, and nothing that is sent replaces a param", async () => {
  expect(await answersTo("ada", "x")).toEqual(Array(4).fill("ada 7 x"));
  expect(
    await visit(
      metadata(find, ({ data }) => ({ title: data })),
      "ada",
    ),
  ).toEqual({ title: "ada 7 x" });
});

test.each([
  ["bob", "x", 403],
  ["ada", "too long", 400],
])("each refuses %s, who sends %j, with %i", async (user, q, status) => {
  expect(await answersTo(user, q)).toEqual(Array(4).fill(status));
  expect(await visit(metadata(find, show), user, {}, { searchParams: { q } })).toEqual({});
  expect(ran).not.toHaveBeenCalled();
});

test("a guard takes nothing else in an endpoint's place", () => {
  expect(() => route(ran)).toThrow("takes an entry rule and a function, or an endpoint");
  expect(() => action({ entry: isAdmin, run: ran })).toThrow("takes an entry rule and a function, or an endpoint");
});
