import { NextRequest } from "next/server";
import { renderToStaticMarkup } from "react-dom/server";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { incoming } from "@/test/authz/next-headers";
import { USERS, call, fail, guardsWith, headersOf, isAdmin, post, submit, visit } from "@/test/authz/requests";
import { Problem, anyone, missing, signedIn } from "../authz";
import { buildGuards } from "./build-guards";
import { ForbiddenStatus } from "./view/forbidden-status";

vi.mock("next/headers", () => import("@/test/authz/next-headers"));

const ran = vi.fn(() => "secret");
beforeEach(() => void ran.mockClear());

const ELSEWHERE = { origin: "https://elsewhere.test" };
const notFound = { digest: expect.stringMatching(/;404$/) };

/** The status that each kind of guard ends in, for a request with the params `{ id: "7" }`. */
function thrown({ digest = "", status }) {
  if (digest.includes("/api/auth/signin")) return 401;
  return digest.endsWith(";404") ? 404 : status;
}
const STATUS_OF = {
  page: (guards, entry, user, run = ran) =>
    visit(guards.page(entry, run), user).then(
      (node) => (node === "secret" ? 200 : node.props.children[0].props.problem.status),
      thrown,
    ),
  action: (guards, entry, user, run = ran) =>
    submit(guards.action(entry, run), user, { id: "7" }).then(({ ok, status }) => (ok ? 200 : status), thrown),
  route: async (guards, entry, user, run = ran) => (await call(guards.route(entry, run), user)).status,
};

async function notBob(caller) {
  if (caller?.id === "bob") throw new Problem(403, "Your token can't do this.");
}
const hide403 = (error, caller) => (error.status === 403 && caller?.id === "bob" ? missing() : undefined);

describe.each(Object.entries(STATUS_OF))("%s()", (kind, statusOf) => {
  test("checkRequest keeps out a caller whom the entry rule lets in, and that is reported", async () => {
    const onRefusal = vi.fn();
    const guards = guardsWith({ checkRequest: notBob, onRefusal });
    expect(await statusOf(guards, anyone, "bob")).toBe(403);
    expect(ran).not.toHaveBeenCalled();
    expect([await statusOf(guards, anyone, "ada"), await statusOf(guards, anyone, "nobody")]).toEqual([200, 200]);
    expect(onRefusal.mock.calls).toMatchObject([[{ message: "Your token can't do this." }, USERS.bob, { kind }]]);
  });

  test("checkRequest is asked only about those who pass the entry rule, and is told the request", async () => {
    const checkRequest = vi.fn();
    const guards = guardsWith({ checkRequest });
    for (const [user, status] of Object.entries({ nobody: 401, bob: 403, ada: 200 })) {
      expect(await statusOf(guards, isAdmin, user)).toBe(status);
    }
    const [[caller, request], ...others] = checkRequest.mock.calls;
    expect([caller, request.kind, request.params.id, others]).toEqual([USERS.ada, kind, "7", []]);
    expect(request.entry).toBe(isAdmin);
  });

  test("a checkRequest that fails lets nobody in", async () => {
    const [error, onError] = [new Error("no database"), vi.fn()];
    expect(await statusOf(guardsWith({ checkRequest: fail(error), onError }), anyone, "ada")).toBe(500);
    expect(ran).not.toHaveBeenCalled();
    expect(onError).toHaveBeenCalledWith(error, expect.objectContaining({ kind }));
  });

  test("getCaller is told the entry rule, except for a page", async () => {
    const getCaller = vi.fn(() => USERS.ada);
    await statusOf(guardsWith({ getCaller }), isAdmin, "ada");
    expect(getCaller.mock.calls.map(([, { entry }]) => entry)).toEqual([kind === "page" ? undefined : isAdmin]);
  });

  test("toProblem chooses the refusal that is sent and reported, and lets nobody in", async () => {
    const onRefusal = vi.fn();
    const guards = guardsWith({ toProblem: hide403, onRefusal });
    expect([await statusOf(guards, isAdmin, "bob"), await statusOf(guards, isAdmin, "nobody")]).toEqual([404, 401]);
    expect(ran).not.toHaveBeenCalled();
    expect(onRefusal.mock.calls.map(([{ status }]) => status)).toEqual([404, 401]);
    expect(await statusOf(guards, isAdmin, "ada")).toBe(200);
  });

  test("an error that toProblem words is no 500, and any other still is", async () => {
    const [known, other, onError] = [new RangeError("sold out"), new Error("no database"), vi.fn()];
    const toProblem = (error) => (error === known ? new Problem(409, "It is sold out.") : undefined);
    const guards = guardsWith({ toProblem, onError });
    expect(await statusOf(guards, anyone, "bob", fail(known))).toBe(409);
    expect(await statusOf(guards, anyone, "bob", fail(other))).toBe(500);
    expect(onError.mock.calls.map(([error]) => error)).toEqual([other]);
  });

  test("toProblem is given no caller if getCaller has thrown", async () => {
    const [error, toProblem] = [new Error("expired"), vi.fn(() => missing())];
    expect(await statusOf(guardsWith({ getCaller: fail(error), toProblem }), anyone, "ada")).toBe(404);
    expect(toProblem).toHaveBeenCalledWith(error, null, expect.objectContaining({ kind }));
  });
});

describe("checkRequest", () => {
  const guards = guardsWith({ checkRequest: notBob });

  test("withholds a page's metadata", async () => {
    const metadata = guards.metadata(signedIn, () => ({ title: "Secret" }));
    expect([await visit(metadata, "ada"), await visit(metadata, "bob")]).toEqual([{ title: "Secret" }, {}]);
  });

  test("applies to the pages that the proxy lists", async () => {
    const proxy = guards.proxy({ pages: { "/admin": signedIn } });
    const statusOf = async (user) =>
      (await proxy(new NextRequest("http://blog.test/admin", { headers: headersOf(user) }))).status;
    expect([await statusOf("ada"), await statusOf("bob")]).toEqual([200, 403]);
  });

  test("applies to an action that keeps its own arguments", async () => {
    const guarded = guards.action(signedIn, { args: [], refused: ({ status }) => status }, ran);
    expect([await submit(guarded, "ada"), await submit(guarded, "bob")]).toEqual(["secret", 403]);
  });

  test("comes before the input", async () => {
    const guarded = guards.route(signedIn, z.object({ title: z.string() }), ran);
    const statusOf = async (user) => (await call(guarded, user, post("{}"))).status;
    expect([await statusOf("ada"), await statusOf("bob")]).toEqual([400, 403]);
  });

  test("isn't run for getContext", async () => {
    incoming.headers = headersOf("bob");
    expect(await guards.getContext(signedIn)).toMatchObject({ caller: USERS.bob });
  });
});

describe("requiredOrigin", () => {
  const requiredOrigin = (_caller, { headers }) => (headers.has("authorization") ? null : "https://app.test");
  const { route, action } = guardsWith({ requiredOrigin });

  describe.each([
    ["a route", async (headers) => (await call(route(signedIn, ran), "bob", post("{}", headers))).status],
    [
      "an action",
      async (headers) => {
        incoming.headers = headersOf("bob", headers);
        return (await action(signedIn, ran)({})).status ?? 200;
      },
    ],
  ])("for %s", (_, statusOf) => {
    test.each([
      [{ origin: "https://app.test" }, 200],
      [{}, 200],
      [{ origin: "http://blog.test" }, 403],
      [ELSEWHERE, 403],
      [{ "sec-fetch-site": "cross-site" }, 403],
      [{ ...ELSEWHERE, authorization: "Bearer token" }, 200],
    ])("a write with %j is a %i", async (headers, status) => {
      expect(await statusOf(headers)).toBe(status);
      expect(ran).toHaveBeenCalledTimes(status === 200 ? 1 : 0);
    });
  });

  test("doesn't limit a read, or waive the entry rule", async () => {
    expect((await call(route(signedIn, ran), "bob", { headers: ELSEWHERE })).status).toBe(200);
    expect((await call(route(isAdmin, ran), "bob", post("{}", { authorization: "Bearer token" }))).status).toBe(403);
  });

  test("still admits the sites that cors lists", async () => {
    const guarded = guardsWith({ requiredOrigin, cors: { origins: [ELSEWHERE.origin] } }).route(anyone, ran);
    const statusOf = async (origin) => (await call(guarded, "nobody", post("{}", { origin }))).status;
    expect([await statusOf(ELSEWHERE.origin), await statusOf("https://other.test")]).toEqual([200, 403]);
  });
});

test("challenge chooses the WWW-Authenticate header of each refusal, and there is none without it", async () => {
  const challenge = ({ status }, { params }) => (status === 401 ? `Bearer realm="${params.id}"` : undefined);
  const headerOf = async (options, user) =>
    (await call(guardsWith(options).route(isAdmin, ran), user)).headers.get("www-authenticate");
  expect(await headerOf({ challenge }, "nobody")).toBe('Bearer realm="7"');
  expect(await headerOf({ challenge }, "bob")).toBeNull();
  expect(await headerOf({ challenge: () => "Bearer" }, "bob")).toBe("Bearer");
  expect(await headerOf({ challenge: () => "Bearer" }, "ada")).toBeNull();
  expect(await headerOf({}, "nobody")).toBeNull();
});

describe("readBodyFirst", () => {
  test.each([
    [true, 401],
    [false, 200],
  ])("if %j, a caller who is signed out during the upload gets a %i", async (readBodyFirst, status) => {
    let caller = USERS.bob;
    const pull = (stream) => {
      caller = null;
      stream.enqueue(Buffer.from("late"));
      stream.close();
    };
    const body = new ReadableStream({ pull }, { highWaterMark: 0 });
    const guarded = guardsWith({ readBodyFirst, getCaller: () => caller }).route(signedIn, ran);
    expect((await call(guarded, "bob", { method: "PUT", body, duplex: "half" })).status).toBe(status);
  });

  test("passes on any kind of body up to maxBodyBytes, and none for a GET", async () => {
    const guarded = guardsWith({ readBodyFirst: true, maxBodyBytes: 4 }).route(signedIn, ({ body }) => ({
      text: body && body.toString(),
    }));
    expect(await (await call(guarded, "bob", { method: "PUT", body: "four" })).json()).toEqual({ text: "four" });
    expect((await call(guarded, "bob", { method: "PUT", body: "five!" })).status).toBe(413);
    expect(await (await call(guarded, "bob")).json()).toEqual({ text: null });
  });

  test("without it, the body is left for the handler", async () => {
    const guarded = guardsWith({ maxBodyBytes: 4 }).route(signedIn, async ({ body, request }) => [
      body,
      await request.text(),
    ]);
    expect(await (await call(guarded, "bob", { method: "PUT", body: "five!" })).json()).toEqual([null, "five!"]);
  });
});

describe("a page's refusal", () => {
  const renderProblem = ({ status }, caller, { params }) => `${status} for ${caller.id} at ${params.id}`;
  const partsOf = async (options, entry, run = ran) =>
    (await visit(guardsWith(options).page(entry, run), "bob")).props.children;

  test("is rendered by the app alone once setStatus has set its status, even a 404", async () => {
    const setStatus = vi.fn(() => true);
    expect(await partsOf({ renderProblem, setStatus }, isAdmin)).toEqual(["403 for bob at 7", false]);
    expect(await partsOf({ renderProblem, setStatus }, anyone, fail(missing()))).toEqual(["404 for bob at 7", false]);
    expect(setStatus.mock.calls).toMatchObject([
      [403, { kind: "page" }],
      [404, { kind: "page" }],
    ]);
    expect(ran).not.toHaveBeenCalled();
  });

  test("is left to Next.js if setStatus could not", async () => {
    const options = { renderProblem, setStatus: () => false };
    expect(await partsOf(options, isAdmin)).toMatchObject(["403 for bob at 7", { type: ForbiddenStatus }]);
    await expect(partsOf(options, anyone, fail(missing()))).rejects.toMatchObject(notFound);
  });

  test("has the kit's own view of a 404 if there is no renderProblem", async () => {
    const [view] = await partsOf({ setStatus: () => true }, anyone, fail(missing()));
    expect(renderToStaticMarkup(view)).toMatch(/404.*Not found/);
  });

  test("setStatus isn't called for a page that is shown, or for a visitor who goes to sign-in", async () => {
    const setStatus = vi.fn(() => true);
    const guards = guardsWith({ setStatus });
    expect(await STATUS_OF.page(guards, isAdmin, "ada")).toBe(200);
    expect(await STATUS_OF.page(guards, isAdmin, "nobody")).toBe(401);
    expect(setStatus).not.toHaveBeenCalled();
  });
});

describe("a refusal of a query that a page has handed to a component", () => {
  /** Its `db` is a function that reports a refusal as the scoped client does, and returns it. */
  async function pageWith(options, render) {
    const dbFor = (_, hooks) => async () => {
      const problem = new Problem(403, "It is private.");
      await hooks.onError(problem);
      return problem;
    };
    return visit(buildGuards({ getCaller: () => USERS.bob, ...options }, dbFor).page(signedIn, render), "bob");
  }

  describe.each([
    ["after the page has returned", async (options) => (await pageWith(options, ({ db }) => ({ db }))).db()],
    ["before that", async (options) => (await pageWith(options, async ({ db }) => [await db()]))[0]],
  ])("%s", (_, refusalWith) => {
    test("shows what toProblem makes of it, given the page's request", async () => {
      const toProblem = vi.fn(hide403);
      expect(await refusalWith({ toProblem })).toMatchObject(notFound);
      const [, , { params, entry }] = toProblem.mock.calls[0];
      expect([params.id, entry]).toEqual(["7", signedIn]);
    });

    test("is no 404 without toProblem", async () => {
      const { status, digest = "" } = await refusalWith({});
      expect([status, digest.endsWith(";404")]).toEqual([403, false]);
    });
  });
});

describe("precheck", () => {
  const requestOf = (user, entry, { headers, ...more } = {}) => ({
    kind: "route",
    method: "GET",
    headers: headersOf(user, headers),
    params: {},
    entry,
    ...more,
  });

  test.each([
    ["an admin", {}, requestOf("ada", isAdmin), undefined],
    ["a visitor under anyone", {}, requestOf("nobody", anyone), undefined],
    ["a visitor", {}, requestOf("nobody", isAdmin), 401],
    ["someone who fails the rule", {}, requestOf("bob", isAdmin), 403],
    ["someone whom checkRequest refuses", { checkRequest: notBob }, requestOf("bob", signedIn), 403],
    ["someone from whom toProblem hides it", { toProblem: hide403 }, requestOf("bob", isAdmin), 404],
    ["a write from another site", {}, requestOf("ada", isAdmin, { method: "POST", headers: ELSEWHERE }), 403],
  ])("answers as a guard does for %s, and runs `more` only if that passes", async (_, options, request, status) => {
    const onRefusal = vi.fn();
    expect((await guardsWith({ ...options, onRefusal }).precheck(request, ran))?.status).toBe(status);
    expect(ran).toHaveBeenCalledTimes(status ? 0 : 1);
    expect(onRefusal.mock.calls.map(([problem]) => problem.status)).toEqual(status ? [status] : []);
  });

  test("gives the refusal that `more` throws", async () => {
    const problem = new Problem(405, "Not with that method.");
    expect(await guardsWith().precheck(requestOf("ada", isAdmin), fail(problem))).toBe(problem);
  });
});

test.each([
  [new Problem(403, "Not those.", { fields: ["price"] }), { status: 403, fields: ["price"] }],
  [new Problem(412, "It has changed.", { version: 3 }), { status: 412, version: 3 }],
])("an action's refusal has the fields or the version of %s", async (problem, expected) => {
  const result = await submit(guardsWith().action(signedIn, fail(problem)), "bob", {});
  expect(result).toEqual({ ok: false, message: problem.message, ...expected });
});
