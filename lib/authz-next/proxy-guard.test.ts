import { notFound, redirect } from "next/navigation";
import { NextRequest } from "next/server";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import { guardsWith, headersOf, isAdmin } from "@/test/authz/requests";
import { anyone, signedIn } from "../authz";

vi.mock("next/headers", () => import("@/test/authz/next-headers"));

const { proxy, endpoint } = guardsWith({ signInUrl: "/login" });

/** What the proxy does with a request: a status, or "page" if it leaves the request to the page. */
async function outcomeOf(options, path, user, { method, ...headers } = {}) {
  const request = new NextRequest(`http://blog.test${path}`, { method, headers: headersOf(user, headers) });
  const response = await proxy(options)(request);
  if (response.headers.get("x-middleware-rewrite")?.endsWith("/_not-found")) return 404;
  return response.headers.has("x-middleware-next") ? "page" : response.status;
}

test.each([
  ["/admin", "ada", {}, "page"],
  ["/admin", "bob", {}, 403],
  ["/%61dmin/", "bob", {}, 403],
  ["/admin", "nobody", {}, 307],
  ["/admin/help", "bob", {}, "page"],
  ["/admin", "bob", { method: "POST" }, "page"],
  ["/admin", "bob", { "sec-fetch-dest": "empty" }, "page"],
])("with /admin listed, %s for %s with %j gives %s", async (path, user, request, outcome) => {
  expect(await outcomeOf({ pages: { "/admin": isAdmin } }, path, user, request)).toBe(outcome);
});

test.each([[{ requireSignIn: ["/[org]"] }], [{ pages: { "/[...all]": signedIn } }]])(
  "%j doesn't cover the sign-in page or Next.js's own files",
  async (options) => {
    const outcomes = ["/acme", "/login", "/_next/static/a.js"].map((path) => outcomeOf(options, path, "nobody"));
    expect(await Promise.all(outcomes)).toEqual([307, "page", "page"]);
  },
);

test.each([
  ["/wiki/a/b", "page"],
  ["/wiki", "page"],
  ["/wiki/a", 404],
  ["/wiki/old", "page"],
])(
  "an endpoint gets a catch-all as a list, and may call notFound() or redirect(): %s gives %s",
  async (path, outcome) => {
    const read = endpoint(anyone, z.object({ slug: z.array(z.string()).default([]) }), ({ input: { slug } }) => {
      if (slug[0] === "old") redirect("/wiki");
      if (slug.length === 1) notFound();
    });
    expect(await outcomeOf({ pages: { "/wiki/[[...slug]]": read } }, path, "bob")).toBe(outcome);
  },
);

test("a path that is the sign-in page's only on another site is still covered", async () => {
  const atRoot = guardsWith({ signInUrl: "https://id.test/" }).proxy({ requireSignIn: ["/"] });
  expect((await atRoot(new NextRequest("http://blog.test/", { headers: headersOf("nobody") }))).status).toBe(307);
});
