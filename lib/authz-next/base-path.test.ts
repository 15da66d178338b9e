import { NextRequest } from "next/server";
import { afterAll, expect, test, vi } from "vitest";
import { guardsWith, headersOf, redirectTo, visit } from "@/test/authz/requests";
import { signedIn } from "../authz";

vi.mock("next/headers", () => import("@/test/authz/next-headers"));

// e2e/kit/adoption.spec.ts follows these addresses in a real app.
vi.stubEnv("__NEXT_ROUTER_BASEPATH", "/shop");
afterAll(() => vi.unstubAllEnvs());

test.each([
  ["/login", "/shop/cart?x=1", "/login?callbackUrl=%2Fshop%2Fcart%3Fx%3D1"],
  ["/shop/login", "/shop/cart", "/login?callbackUrl=%2Fshop%2Fcart"],
  ["/shopping", "/shopping", "/shopping?callbackUrl=%2Fshop"],
  ["/login", "https://elsewhere.test/shop/cart", "/login?callbackUrl=%2Fshop"],
  ["https://id.test/login", "/shop", "https://id.test/login?callbackUrl=%2Fshop"],
])("a page with the sign-in address %s, at %s, leaves the basePath to redirect()", async (signInUrl, at, target) => {
  const guarded = guardsWith({ signInUrl }).page(signedIn, () => null);
  await expect(visit(guarded, "nobody", { "x-return-to": at })).rejects.toMatchObject(redirectTo(target));
});

test("the proxy adds it to the sign-in address and to the way back", async () => {
  const proxy = guardsWith({ signInUrl: "/login" }).proxy({ requireSignIn: ["/cart"] });
  const send = async (user) => {
    const settings = { headers: headersOf(user), nextConfig: { basePath: "/shop" } };
    return (await proxy(new NextRequest("http://blog.test/shop/cart?x=1", settings))).headers;
  };
  expect((await send("nobody")).get("location")).toBe("http://blog.test/shop/login?callbackUrl=%2Fshop%2Fcart%3Fx%3D1");
  expect((await send("bob")).get("x-middleware-request-x-return-to")).toBe("/shop/cart?x=1");
});
