import { refresh, revalidatePath } from "next/cache";
import { cookies, headers } from "next/headers";
import { notFound, redirect } from "next/navigation";
import { after } from "next/server";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import { Problem, anyone, fact, signedIn } from "..";
import { buildGuards } from "../build-guards";
import { callAs, callWith } from "../testing";

const USERS = { ada: { id: "ada", admin: true }, bob: { id: "bob" } };
const isAdmin = fact("you are an admin", (user) => user.admin === true);
const getCaller = async () => USERS[(await cookies()).get("user")?.value];
const { page, action, route, getContext } = buildGuards({ getCaller }, (caller) => ({ of: caller?.id }));
const [ada, bob, visitor] = [callAs(USERS.ada), callAs(USERS.bob), callAs(null)];

test("a page gives its content, or the status and reason of its refusal", async () => {
  const admin = page(isAdmin, ({ db, params, searchParams }) => [db.of, params.id, searchParams.q]);
  expect(await ada.page(admin, { params: { id: "a b" }, searchParams: { q: "x" } })).toEqual({
    status: 200,
    value: ["ada", "a%20b", "x"],
  });
  expect(await bob.page(admin)).toMatchObject({ status: 403, message: expect.stringContaining("aren't an admin") });
  expect(await visitor.page(admin)).toMatchObject({ status: 401, location: "/api/auth/signin?callbackUrl=%2F" });
  expect((await ada.page(page(anyone, notFound))).status).toBe(404);
});

test("an action gives its result, its refusal in any shape, or its redirect", async () => {
  const done = [];
  const rename = action(isAdmin, z.object({ name: z.string() }), ({ input }) => done.push(input.name));
  expect((await bob.action(() => rename({ name: "x" }))).status).toBe(403);
  expect((await visitor.action(() => rename({ name: "x" }))).status).toBe(401);
  expect((await ada.action(() => rename({}))).status).toBe(400);
  expect(done).toEqual([]);
  expect(await ada.action(() => rename({ name: "x" }))).toEqual({ status: 200, value: { ok: true, data: 1 } });

  const own = action(isAdmin, { args: [], refused: () => "no" }, () => redirect("/done"));
  expect(await bob.action(own)).toMatchObject({ status: 403, value: "no" });
  expect(await ada.action(own)).toEqual({ status: 307, location: "/done" });
});

test("a refusal that an action has dealt with isn't its outcome", async () => {
  const inner = action(anyone, () => Promise.reject(new Problem(409, "Taken.")));
  const outer = action(anyone, async () => (await inner()).status);
  expect(await bob.action(outer)).toEqual({ status: 200, value: { ok: true, data: 409 } });
});

test("a route gets its params, query and body, and its origin is checked", async () => {
  const echo = route(signedIn, z.object({ tag: z.array(z.string()) }), ({ request, params, input }) => [
    request.method,
    params.id,
    input.tag,
  ]);
  const json = async (options) => (await bob.route(echo, { params: { id: "7" }, ...options })).json();
  expect(await json({ searchParams: { tag: ["a", "b"] } })).toEqual(["GET", "7", ["a", "b"]]);
  expect(await json({ body: { tag: ["c"] } })).toEqual(["POST", "7", ["c"]]);
  expect((await bob.route(echo, { body: { tag: [] }, headers: { origin: "https://else.test" } })).status).toBe(403);
  expect((await visitor.route(echo)).status).toBe(401);
});

test("callWith lets getCaller find the caller, and callAs ignores it", async () => {
  const who = route(signedIn, async () => (await getContext()).caller.id);
  expect(await (await callWith({ cookie: "user=ada" }).route(who)).json()).toBe("ada");
  expect((await callWith({}).route(who)).status).toBe(401);
  expect((await visitor.route(who, { headers: { cookie: "user=ada" } })).status).toBe(401);
});

test("calls that overlap keep their own callers, and none outlasts its call", async () => {
  const who = route(anyone, async () => {
    await new Promise((resolve) => setTimeout(resolve, 5));
    return [(await getContext()).caller?.id];
  });
  const replies = await Promise.all([ada, bob, visitor].map(async (client) => (await client.route(who)).json()));
  expect(replies).toEqual([["ada"], ["bob"], [null]]);
  expect(() => headers()).toThrow("outside a request scope");
});

test("Next.js's request functions work, and after() has run by the end", async () => {
  let later;
  const busy = action(signedIn, async () => {
    (await cookies()).set("theme", "dark");
    refresh();
    revalidatePath("/posts");
    after(async () => (later = (await getContext()).caller.id));
    return (await cookies()).get("theme").value;
  });
  expect([(await bob.action(busy)).value, later]).toEqual([{ ok: true, data: "dark" }, "bob"]);
});

test("a page or an action with no guard is an error, and not a 200", async () => {
  await expect(visitor.page(async () => "secret")).rejects.toThrow("No guard ran");
  await expect(visitor.action(async () => "done")).rejects.toThrow("No guard ran");
});

test("it refuses to work inside a running app", () => {
  vi.stubEnv("NEXT_RUNTIME", "nodejs");
  expect(() => callAs(USERS.ada)).toThrow("are for tests");
  vi.unstubAllEnvs();
});
