import { beforeEach, expect, test, vi } from "vitest";
import { call, guardsWith, isAdmin } from "@/test/authz/requests";
import { anyone, signedIn } from "../authz";

vi.mock("next/headers", () => import("@/test/authz/next-headers"));

const FRIEND = "https://friend.test";
const OFF = undefined;
const LISTED = { origins: [FRIEND] };
const WITH_COOKIES = { origins: [FRIEND], cookies: true };
const EVERY = { origins: "*" };

const ran = vi.fn(() => "secret");
beforeEach(() => void ran.mockClear());

function send(cors, origin, { entry = anyone, user = "bob", method = "POST", ...headers } = {}) {
  const all = { origin, "sec-fetch-site": "cross-site", ...headers };
  return call(guardsWith({ cors }).route(entry, ran), user, { method, headers: all });
}

const granted = ({ headers }) => ["origin", "credentials"].map((name) => headers.get(`access-control-allow-${name}`));

test.each([
  [OFF, FRIEND, 403, [null, null]],
  [LISTED, FRIEND, 204, [FRIEND, null]],
  [LISTED, "https://friend.test.evil.test", 403, [null, null]],
  [LISTED, "http://friend.test", 403, [null, null]],
  [WITH_COOKIES, FRIEND, 204, [FRIEND, "true"]],
  [WITH_COOKIES, "null", 403, [null, null]],
  [EVERY, FRIEND, 204, ["*", null]],
])("with %j, a preflight from %s gets %i, whatever the entry rule", async (cors, origin, status, headers) => {
  const asked = { "access-control-request-method": "PUT", "access-control-request-headers": "authorization" };
  const response = await send(cors, origin, { entry: signedIn, user: "nobody", method: "OPTIONS", ...asked });
  expect([response.status, granted(response)]).toEqual([status, headers]);
  expect(response.headers.get("access-control-allow-methods")).toBe(status === 204 ? "PUT" : null);
  expect(response.headers.get("access-control-allow-headers")).toBe(status === 204 ? "authorization" : null);
  expect(ran).not.toHaveBeenCalled();
});

const json = { "content-type": "application/json" };
const cookie = { cookie: "session=1" };

test.each([
  [OFF, FRIEND, json, 403],
  [LISTED, FRIEND, json, 200],
  [LISTED, FRIEND, { method: "DELETE" }, 200],
  [LISTED, FRIEND, { authorization: "Bearer token" }, 200],
  [LISTED, "https://other.test", json, 403],
  [LISTED, FRIEND, { ...json, ...cookie }, 403],
  [EVERY, FRIEND, { ...json, ...cookie }, 403],
  [EVERY, FRIEND, { "content-type": "text/plain", authorization: "Basic remembered" }, 403],
  [EVERY, FRIEND, { "content-type": "text/plain", user: "nobody" }, 200],
  [EVERY, "http://blog.test", { ...cookie, "sec-fetch-site": "same-origin" }, 200],
  [WITH_COOKIES, FRIEND, cookie, 200],
  [WITH_COOKIES, "https://other.test", cookie, 403],
])("with %j, a write from %s with %j gets %i", async (cors, origin, request, status) => {
  expect((await send(cors, origin, request)).status).toBe(status);
  expect(ran).toHaveBeenCalledTimes(status === 200 ? 1 : 0);
});

test("an allowed site still meets the entry rule, and may read the refusal", async () => {
  const response = await send(WITH_COOKIES, FRIEND, { entry: isAdmin, method: "GET" });
  expect([response.status, granted(response), response.headers.get("vary")]).toEqual([403, [FRIEND, "true"], "Origin"]);
  expect(granted(await send(WITH_COOKIES, "https://other.test", { method: "GET" }))).toEqual([null, null]);
});

test.each(["https://Friend.test/", "https://friend.test:443"])("%s means the same origin", async (written) => {
  expect(granted(await send({ origins: [written] }, FRIEND, json))).toEqual([FRIEND, null]);
});

test.each([
  [{ origins: "*", cookies: true }, 'both "*" and cookies'],
  [{ origins: [FRIEND, "*"], cookies: true }, 'both "*" and cookies'],
  ...["friend.test", "null", "https://*.friend.test", "https://friend.test/app", "file:///", ""].map((origin) => [
    { origins: [origin] },
    `"${origin}", which is not an origin`,
  ]),
])("the guards can't be made with %j", (cors, message) => {
  expect(() => guardsWith({ cors })).toThrow(message);
});
