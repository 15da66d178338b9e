import { notFound, permanentRedirect, redirect } from "next/navigation";
import { NextRequest } from "next/server";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { z } from "zod";
import {
  USERS,
  call,
  fail,
  guardsWith,
  headersOf,
  isAdmin,
  post,
  redirectTo,
  submit,
  visit,
} from "@/test/authz/requests";
import { Problem, all, allow, anyone, createAuthz, fact, missing, not, refused, signedIn } from "../authz";
import { Can } from "./view/can";
import { ForbiddenStatus } from "./view/forbidden-status";

vi.mock("next/headers", () => import("@/test/authz/next-headers"));

const title = z.object({ title: z.string().min(1, "Give a title.") });
const { page, action, route, proxy } = guardsWith();

const duplicate = (meta) => Object.assign(new Error("Key (slug)=(secret) exists"), { code: "P2002", meta });

const ran = vi.fn(() => "secret");
beforeEach(() => void ran.mockClear());

/** The status that each kind of guard ends in. A redirect to sign-in counts as 401. */
const asSignIn = (error) => (error.digest?.includes("/api/auth/signin") ? 401 : error.status);
const STATUS_OF = {
  page: (guards, entry, user) =>
    visit(guards.page(entry, ran), user).then(
      (node) => (node === "secret" ? 200 : node.props.children[0].props.problem.status),
      asSignIn,
    ),
  action: (guards, entry, user) =>
    submit(guards.action(entry, ran), user).then(({ ok, status }) => (ok ? 200 : status), asSignIn),
  route: async (guards, entry, user) => (await call(guards.route(entry, ran), user)).status,
};

describe.each(Object.entries(STATUS_OF))("%s()", (kind, statusOf) => {
  test.each([
    ["anyone", anyone, { nobody: 200, bob: 200 }],
    ["signedIn", signedIn, { nobody: 401, bob: 200 }],
    ["a fact", isAdmin, { nobody: 401, bob: 403, ada: 200 }],
    ["a negated fact", not(isAdmin), { nobody: 401, bob: 200, ada: 403 }],
    ["a fact that is not known", fact("unknown", () => undefined), { ada: 403 }],
    ["the negation of a fact that is not known", not(fact("unknown", () => undefined)), { ada: 403 }],
    ["a fact that returns a promise", fact("late", async () => false), { ada: 403 }],
    ["an empty list of conditions", all(), { nobody: 401, ada: 403 }],
  ])("with the rule %s, runs only for callers who pass it", async (_, entry, expected) => {
    for (const [user, status] of Object.entries(expected)) {
      ran.mockClear();
      expect(await statusOf(guardsWith(), entry, user), user).toBe(status);
      expect(ran.mock.calls.map(([{ db }]) => db)).toEqual(status === 200 ? [{ of: USERS[user]?.id }] : []);
    }
  });

  test.each([false, 0, ""])("treats a caller of %j as signed out", async (caller) => {
    expect(await statusOf(guardsWith({ getCaller: () => caller }), signedIn, "bob")).toBe(401);
  });

  test("fails closed when the caller cannot be read, even if it is public", async () => {
    const [error, onError] = [new Error("no database"), vi.fn()];
    expect(await statusOf(guardsWith({ getCaller: fail(error), onError }), anyone, "ada")).toBe(500);
    expect(ran).not.toHaveBeenCalled();
    expect(onError).toHaveBeenCalledWith(error, expect.objectContaining({ kind }));
  });

  test("treats a duplicate key in getCaller as any other failure of it", async () => {
    const onError = vi.fn();
    expect(await statusOf(guardsWith({ getCaller: fail(duplicate()), onError }), anyone, "ada")).toBe(500);
    expect(onError).toHaveBeenCalledOnce();
  });

  test("calls onRefusal only for refusals", async () => {
    const onRefusal = vi.fn();
    for (const user of ["ada", "bob", "nobody"]) await statusOf(guardsWith({ onRefusal }), isAdmin, user);
    expect(onRefusal.mock.calls.map(([{ status }, caller, request]) => [status, caller, request.kind])).toEqual([
      [403, USERS.bob, kind],
      [401, null, kind],
    ]);
  });

  test.each([[undefined], [ran], [{ kind: "compare" }], [not({ kind: "step" })]])(
    "refuses to be made with %o for a rule",
    (entry) => {
      expect(() => guardsWith()[kind](entry, ran)).toThrow("must be a condition about the caller alone");
    },
  );
});

describe("a page", () => {
  test("is given the caller and its address", async () => {
    await visit(page(signedIn, ran), "bob");
    expect(ran).toHaveBeenCalledWith({
      caller: USERS.bob,
      db: { of: "bob" },
      params: { id: "7" },
      searchParams: { q: "x" },
    });
  });

  test("explains a 403, and sets its status", async () => {
    const [view, status] = (await visit(page(isAdmin, ran), "bob")).props.children;
    expect(renderToStaticMarkup(view)).toMatch(/You may not do this.*Why\?.*you are an admin.*false/);
    expect(status.type).toBe(ForbiddenStatus);
  });

  test("keeps its 403 status when the app renders the refusal", async () => {
    const guards = guardsWith({ renderProblem: ({ status }) => `Sorry: ${status}` });
    const [view, status] = (await visit(guards.page(isAdmin, ran), "bob")).props.children;
    expect([view, status.type]).toEqual(["Sorry: 403", ForbiddenStatus]);
  });

  test("shows the app's not-found page for a hidden record", async () => {
    await expect(visit(page(signedIn, fail(missing())), "bob")).rejects.toMatchObject({
      digest: expect.stringMatching(/;404$/),
    });
  });

  test("may redirect", async () => {
    await expect(
      visit(
        page(signedIn, () => redirect("/posts")),
        "bob",
      ),
    ).rejects.toMatchObject(redirectTo("/posts"));
  });

  test.each([
    ["/drafts?page=2", "%2Fdrafts%3Fpage%3D2"],
    ["https://elsewhere.test/", "%2F"],
    ["//elsewhere.test", "%2F"],
    ["/\\elsewhere.test", "%2F"],
    ["/.//elsewhere.test", "%2F"],
  ])("returns from sign-in to %s only if that is on this site", async (address, callbackUrl) => {
    const guarded = guardsWith({ signInUrl: "/login" }).page(signedIn, ran);
    await expect(visit(guarded, "nobody", { "x-return-to": address })).rejects.toMatchObject(
      redirectTo(`/login?callbackUrl=${callbackUrl}`),
    );
  });
});

describe("an action", () => {
  const rename = action(signedIn, title, ({ input }) => input);

  test("takes an object, a form, or a form after useActionState's state, and drops unknown fields", async () => {
    const form = new FormData();
    form.set("title", "Hi");
    form.set("authorId", "ada");
    for (const sent of [[{ title: "Hi", authorId: "ada" }], [form], [{ title: "Old" }, form]]) {
      expect(await submit(rename, "bob", ...sent)).toEqual({ ok: true, data: { title: "Hi" } });
    }
  });

  test("names each field that is wrong", async () => {
    const errors = [{ field: "title", message: "Give a title." }];
    expect(await submit(rename, "bob", { title: "" })).toMatchObject({ ok: false, status: 400, errors });
  });

  test("checks the caller before the input, and returns from sign-in to the form", async () => {
    await expect(submit(rename, "nobody", {})).rejects.toMatchObject(
      redirectTo("/api/auth/signin?callbackUrl=%2Fposts%2F7%3Ftab%3Dedit"),
    );
  });

  test("is given no input without a schema", async () => {
    await submit(action(signedIn, ran), "bob", { id: { not: "" } });
    expect(ran.mock.calls[0][0].input).toBeUndefined();
  });
});

describe("a route handler", () => {
  const echo = route(signedIn, title, ({ input, params }) => ({ ...input, ...params }));

  test("reads the query of a GET and the JSON of a POST", async () => {
    expect(await (await call(echo, "bob", { query: "?title=Hi" })).json()).toEqual({ title: "Hi", id: "7" });
    expect(await (await call(echo, "bob", post('{"title":"Hi"}'))).json()).toEqual({ title: "Hi", id: "7" });
  });

  test.each([
    [400, post("{")],
    [400, post('{"title":{"not":""}}')],
    [413, post(JSON.stringify({ title: "x".repeat(1024 * 1024) }))],
    [415, post('{"title":"Hi"}', { "content-type": "text/plain" })],
  ])("answers %i to a body that it cannot use", async (status, request) => {
    const response = await call(echo, "bob", request);
    expect([response.status, response.headers.get("content-type")]).toEqual([status, "application/problem+json"]);
  });

  test("leaves the body to the handler when there is no schema", async () => {
    const response = await call(
      route(signedIn, ({ request }) => request.text()),
      "bob",
      post("raw"),
    );
    expect(await response.json()).toBe("raw");
  });

  test("asks who is calling only once the body has arrived", async () => {
    let user = USERS.bob;
    async function* slowly() {
      yield Buffer.from('{"title":');
      user = null;
      yield Buffer.from('"Hi"}');
    }
    const guarded = guardsWith({ getCaller: () => user }).route(signedIn, title, ran);
    expect((await call(guarded, "bob", { ...post(slowly()), duplex: "half" })).status).toBe(401);
  });

  test.each([
    [{}, 200],
    [{ origin: "http://blog.test", "sec-fetch-site": "same-origin" }, 200],
    [{ origin: "https://blog.example", "x-forwarded-host": "blog.example", "x-forwarded-proto": "https" }, 200],
    [{ origin: "http://elsewhere.test" }, 403],
    [{ origin: "null" }, 403],
    [{ "sec-fetch-site": "same-site" }, 403],
  ])("answers a write sent with %j by %i", async (headers, status) => {
    expect((await call(echo, "bob", post('{"title":"Hi"}', headers))).status).toBe(status);
  });

  test.each([
    [204, () => undefined],
    [200, () => []],
    [303, () => Response.redirect("http://blog.test/", 303)],
    [409, fail(new Problem(409, "Locked."))],
  ])("lets no cache keep a %i", async (status, serve) => {
    const response = await call(route(anyone, serve), "bob");
    expect([response.status, response.headers.get("cache-control")]).toEqual([status, "private, no-store"]);
  });

  test("hides the message of a server error", async () => {
    const guarded = guardsWith({ onError: () => undefined }).route(anyone, fail(new Error("password=1")));
    expect(await (await call(guarded, "bob")).json()).toMatchObject({
      status: 500,
      detail: "Something went wrong on our side.",
    });
  });

  test("passes on a policy's refusal with its rule, or asks a visitor to sign in", async () => {
    const policy = createAuthz()
      .model("post")
      .policy({ actions: ["edit"], rules: () => [allow("edit", "admin", isAdmin)] });
    const guarded = route(anyone, fail(refused(policy.for(USERS.bob).explain("edit", {}))));
    expect(await (await call(guarded, "bob")).json()).toMatchObject({ status: 403, rule: "post.edit" });
    expect((await call(guarded, "nobody")).status).toBe(401);
  });
});

describe("the proxy", () => {
  const send = (path, user, method = "GET") =>
    proxy({ requireSignIn: ["/drafts"] })(
      new NextRequest(`http://blog.test${path}`, { method, headers: headersOf(user, { "x-return-to": "/forged" }) }),
    );

  test.each(["/drafts", "/drafts/1?x=1"])("sends a visitor from %s to sign-in", async (path) => {
    expect((await send(path, "nobody")).headers.get("location")).toBe(
      `http://blog.test/api/auth/signin?callbackUrl=${encodeURIComponent(path)}`,
    );
  });

  test.each([
    ["/drafts", "bob", "GET"],
    ["/draftsmen", "nobody", "GET"],
    ["/drafts", "nobody", "POST"],
  ])("leaves %s for %s by %s to its guard, and tells it the address", async (path, user, method) => {
    const { headers } = await send(path, user, method);
    expect([headers.get("location"), headers.get("x-middleware-request-x-return-to")]).toEqual([null, path]);
  });
});

test.each([
  [true, "Edit"],
  [{ allowed: true }, "Edit"],
  [false, "No"],
  [{ allowed: false }, "No"],
  [undefined, "No"],
  [null, "No"],
  [Promise.resolve(false), "No"],
])("<Can> with %o renders %s", (decision, text) => {
  expect(renderToStaticMarkup(createElement(Can, { decision, fallback: "No" }, "Edit"))).toBe(text);
});

describe("Next.js's own refusals", () => {
  const interrupt = (status) => Object.assign(new Error("x"), { digest: `NEXT_HTTP_ERROR_FALLBACK;${status}` });

  test.each([
    [404, notFound],
    [403, fail(interrupt(403))],
    [401, fail(interrupt(401))],
  ])("are a route's %i like any other, and are reported by every guard", async (status, refuse) => {
    const seen = [];
    const guards = guardsWith({ onRefusal: (problem, _caller, { kind }) => seen.push(`${kind} ${problem.status}`) });
    const response = await call(guards.route(signedIn, refuse), "bob");
    expect([response.status, response.headers.get("cache-control")]).toEqual([status, "private, no-store"]);
    expect(await response.json()).toMatchObject({ status });
    const passedOn = { digest: expect.stringContaining(String(status)) };
    await expect(visit(guards.page(signedIn, refuse), "bob")).rejects.toMatchObject(passedOn);
    await expect(submit(guards.action(signedIn, refuse), "bob")).rejects.toMatchObject(passedOn);
    expect(seen).toEqual(["route", "page", "action"].map((kind) => `${kind} ${status}`));
  });

  test.each([
    [307, redirect],
    [308, permanentRedirect],
  ])("and a route's %i isn't stored either", async (status, leave) => {
    const { headers, status: sent } = await call(
      route(signedIn, () => leave("/files;v=1?a=b")),
      "bob",
    );
    expect([sent, headers.get("location"), headers.get("cache-control")]).toEqual([
      status,
      "/files;v=1?a=b",
      "private, no-store",
    ]);
  });
});

describe("a body that Next.js has cut short for the proxy", () => {
  const MIB = 1024 * 1024;
  const upload = route(signedIn, async ({ request }) => (await request.arrayBuffer()).byteLength);

  /** Takes a request through the proxy, and hands the guard `size` bytes of it, as Next.js does. */
  async function send(guarded, size, declared) {
    const headers = declared ? { "content-length": String(declared) } : {};
    const passed = await proxy()(new NextRequest("http://blog.test/api", { method: "POST", headers }));
    const sent = passed.headers.get("x-middleware-request-x-sent-content-length");
    const corrected = declared ? { "content-length": String(size), "x-sent-content-length": sent } : {};
    return call(guarded, "bob", post(new Uint8Array(size), corrected));
  }

  test.each([
    ["shorter than it says", 10 * MIB - 100, 15 * MIB],
    ["of no stated length that ends at the limit", 10 * MIB - 100, undefined],
  ])("is a 413 if it is %s", async (_, size, declared) => {
    expect((await send(upload, size, declared)).status).toBe(413);
    const parsed = guardsWith({ maxBodyBytes: 20 * MIB }).route(signedIn, title, ran);
    expect((await send(parsed, size, declared)).status).toBe(413);
  });

  test.each([
    [15 * MIB, 15 * MIB],
    [10 * MIB, 10 * MIB],
    [9 * MIB, undefined],
    [11 * MIB, undefined],
  ])("is told from a whole one of %i bytes", async (size, declared) => {
    expect(await (await send(upload, size, declared)).json()).toBe(size);
  });
});

// test/authz/duplicate-key.test.ts has the errors of real databases.
const fromAdapter = (constraint) => ({ driverAdapterError: { cause: { constraint } } });
test.each([
  [{ target: ["slug"] }, "A record with the same slug already exists.", ["slug"]],
  [
    fromAdapter({ fields: ['"orgId"', "año"] }),
    "A record with the same orgId and año already exists.",
    ["orgId", "año"],
  ],
  [{ target: "Post_slug_key" }, "That already exists.", undefined],
  [{ target: [] }, "That already exists.", undefined],
  [fromAdapter({ index: "Post_slug_key" }), "That already exists.", undefined],
  [fromAdapter({ fields: ["orgId", "lower(slug"] }), "That already exists.", undefined],
  [fromAdapter({ fields: ["index 'by_slug'"] }), "That already exists.", undefined],
  [undefined, "That already exists.", undefined],
])("a duplicate key with %j is a 409 that says: %s", async (meta, detail, fields) => {
  const response = await call(route(anyone, fail(duplicate(meta))), "bob");
  expect(await response.json()).toEqual({ type: "about:blank", title: "Conflict", status: 409, detail, fields });
});

test("a route and an action say which nested record was refused", async () => {
  const path = "comments.create[1]";
  const refuse = fail(new Problem(403, "No.", { path }));
  expect(await (await call(route(signedIn, refuse), "bob")).json()).toMatchObject({ status: 403, path });
  expect(await submit(action(signedIn, refuse), "bob")).toMatchObject({ status: 403, path });
});
