import { workAsyncStorage } from "next/dist/server/app-render/work-async-storage.external";
import { NextRequest } from "next/server";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { call, formOf, guardsWith, headersOf, submit, visit } from "@/test/authz/requests";
import { anyone, missing, signedIn } from "../authz";
import { readOnce } from "./read-once";

vi.mock("next/headers", () => import("@/test/authz/next-headers"));
// Next.js's server sets this before it loads its own modules.
await vi.hoisted(async () => (globalThis.AsyncLocalStorage = (await import("node:async_hooks")).AsyncLocalStorage));

// e2e/kit/streaming.spec.ts has what needs a real render: layouts, nested components, and one reading between them.

const TENANTS = { bob: "café" };
const onRefusal = vi.fn();
const { page, metadata, action, route, proxy, getContext } = guardsWith({
  onRefusal,
  getCaller(headers, { kind, params }) {
    const id = headers.get("x-user");
    if (!(id in TENANTS)) return null;
    if (params.org !== TENANTS[id]) throw missing();
    return { id, seen: `${kind} ${params.org}` };
  },
});
const seen = ({ caller }) => caller.seen;

test("getCaller gets the kind of request, and the same decoded params from each", async () => {
  const params = { org: "café" };
  expect(await visit(page(signedIn, seen), "bob", {}, { params: { org: "caf%C3%A9" } })).toBe("page café");
  expect(await visit(metadata(signedIn, seen), "bob", {}, { params })).toBe("page café");
  expect(await (await call(route(signedIn, seen), "bob", { params })).json()).toBe("route café");
  for (const sent of [[params], [formOf("org=café")], [{ org: "earlier state" }, params]]) {
    expect(await submit(action(signedIn, seen), "bob", ...sent)).toEqual({ ok: true, data: "action café" });
  }
});

test("someone outside the tenant gets what getCaller throws, and no metadata, and each attempt is reported", async () => {
  onRefusal.mockClear();
  const params = { org: "acme" };
  await expect(visit(page(anyone, seen), "bob", {}, { params })).rejects.toMatchObject({
    digest: expect.stringMatching(/;404$/),
  });
  expect(await visit(metadata(anyone, seen), "bob", {}, { params })).toEqual({});
  expect((await call(route(anyone, seen), "bob", { params, query: "?org=café" })).status).toBe(404);
  expect(await submit(action(anyone, seen), "bob", params)).toMatchObject({ status: 404 });
  expect(onRefusal.mock.calls.map(([{ status }, caller]) => [status, caller])).toEqual(Array(4).fill([404, null]));
});

test.each([[{ org: { not: "" } }], [{ org: ["café"] }], [{ org: null }], [formOf("org=café&org=acme")]])(
  "an action's tenant of %o is a 400",
  async (sent) => {
    expect(await submit(action(signedIn, seen), "bob", sent)).toMatchObject({
      status: 400,
      errors: [{ field: "org" }],
    });
  },
);

test("an action with its own arguments says which one names the tenant", async () => {
  const signature = { args: [z.string()], params: async (org) => ({ org }), refused: ({ status }) => status };
  const send = (org) => submit(action(signedIn, signature, seen), "bob", org, { org: "café" });
  expect([await send("café"), await send("acme"), await send({ not: "" })]).toEqual(["action café", 404, 400]);
});

test("the proxy reads the tenant from the pattern of a section, and leaves an outsider to the page", async () => {
  const send = async (path, user) => {
    const request = new NextRequest(`http://blog.test${path}`, { headers: headersOf(user) });
    return (await proxy({ requireSignIn: ["/o/[org]"], pages: { "/o/[org]/x/[...rest]": signedIn } })(request)).headers;
  };
  const outcomeOf = (headers) =>
    ["location", "x-middleware-rewrite", "x-middleware-next"].find((name) => headers.has(name));
  expect(outcomeOf(await send("/o/café/posts", "nobody"))).toBe("location");
  expect(outcomeOf(await send("/o", "nobody"))).toBe("x-middleware-next");
  expect(outcomeOf(await send("/o/acme/posts", "bob"))).toBe("x-middleware-next");
  expect(outcomeOf(await send("/o/café/x/1/2", "bob"))).toBe("x-middleware-next");
  expect(outcomeOf(await send("/o/acme/x/1/2", "bob"))).toBe("x-middleware-rewrite");
});

describe("getContext", () => {
  test("gives whatever a guard calls the guard's own caller, in requests that overlap", async () => {
    const guards = guardsWith();
    const slowly = guards.route(signedIn, async () => {
      await new Promise((resolve) => setTimeout(resolve, Math.random() * 5));
      return (await guards.getContext()).db.of;
    });
    const users = Array.from({ length: 50 }, (_, at) => (at % 2 ? "ada" : "bob"));
    expect(await Promise.all(users.map(async (user) => (await call(slowly, user)).json()))).toEqual(users);
  });

  test("gives that caller to work that outlives the guard, unless the work has become another request's", async () => {
    const guards = guardsWith();
    const requestOf = (user, work) => workAsyncStorage.run({ user }, () => submit(work, user));
    const later = () => new Promise((resolve) => setTimeout(resolve));
    const leaveWork = () => ({
      own: later().then(() => guards.getContext()),
      others: later().then(() => requestOf("bob", () => guards.getContext())),
    });
    const { data } = await requestOf("ada", guards.action(signedIn, leaveWork));
    expect([(await data.own).caller.id, (await data.others).caller.id]).toEqual(["ada", "bob"]);
  });

  test("gives a visitor to all that forVisitors starts, whoever is asking", async () => {
    const guards = guardsWith();
    const image = guards.forVisitors(() => ({
      drawn: new Promise((resolve) => setTimeout(resolve)).then(() => guards.getContext()),
    }));
    expect(await (await visit(image, "ada")).drawn).toEqual({ caller: null, db: { of: undefined } });
  });

  test("throws if getCaller needs params and there are none, and takes them when given", async () => {
    await expect(submit(getContext, "bob")).rejects.toThrow("getContext() has none here");
    expect((await submit(getContext, "bob", signedIn, Promise.resolve({ org: "café" }))).caller.id).toBe("bob");
    await expect(submit(getContext, "bob", signedIn, { org: "acme" })).rejects.toMatchObject({ status: 404 });
    await expect(submit(getContext, "nobody", signedIn)).rejects.toMatchObject({ status: 401 });
  });
});

describe("one request's readings of the caller", () => {
  const readAll = (getCaller, ...asked) => {
    const readings = [];
    return Promise.allSettled(asked.map((params) => readOnce(readings, params, getCaller)));
  };

  test.each([
    ["no param", () => "anyone", 1],
    ["the tenant", (params) => params.org, 2],
    ["whether there is an id", (params) => "id" in params, 3],
    ["every param", (params) => ({ ...params }).org, 4],
  ])("are shared where they agree on what getCaller uses, which is %s", async (_, read, calls) => {
    const asked = [{ org: "a" }, { org: "a", id: "1" }, { org: "b", id: "2" }, { org: "b" }, { org: "a" }];
    const getCaller = vi.fn(async (params) => read(params));
    expect((await readAll(getCaller, ...asked)).map(({ value }) => value)).toEqual(asked.map(read));
    expect(getCaller).toHaveBeenCalledTimes(calls);
  });

  test("fail for unknown params even if getCaller catches the error, and that spoils no other reading", async () => {
    const careless = (params) =>
      Promise.resolve()
        .then(() => params.org)
        .catch(() => "any tenant");
    const outcomes = await readAll(careless, undefined, { org: "a" }, undefined);
    expect(outcomes.map(({ value, status }) => value ?? status)).toEqual(["rejected", "a", "rejected"]);
  });
});
