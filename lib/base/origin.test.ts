import { expect, test } from "vitest";
import { clientAddress, localPath, ownOrigin, signInPath } from "./origin";

const SITE = "https://app.test";

test.each([
  ["/o/acme/posts?q=a%20b", "/o/acme/posts?q=a%20b"],
  ["https://app.test/o/acme?x=1", "/o/acme?x=1"],
  ["/o/acme\r\nSet-Cookie: a", "/o/acmeSet-Cookie:%20a"],
])("%j stays on this site as %j", (address, expected) => {
  expect(localPath(address, SITE)).toBe(expected);
});

test.each([
  null,
  undefined,
  "https://evil.test/a",
  "//evil.test/a",
  "/\\evil.test/a",
  "\\\\evil.test/a",
  "/\t/evil.test/a",
  "/.//evil.test/a",
  "/a/..//evil.test",
  "/%2e/\\evil.test",
  "https://app.test//evil.test",
  "https://app.test@evil.test/a",
  "https://app.test.evil.test/a",
  "https://app.test:8443/a",
  "http://app.test/a",
  "blob:https://app.test/a",
  "javascript:alert(1)",
  "https://",
])("%j leads home rather than off the site", (address) => {
  expect(localPath(address, SITE)).toBe("/");
});

test("the way back from sign-in keeps its whole query", () => {
  const url = new URL(signInPath("/o/acme?a=1&b=2"), SITE);
  expect([url.pathname, [...url.searchParams]]).toEqual(["/sign-in", [["callbackUrl", "/o/acme?a=1&b=2"]]]);
});

test.each([
  [{ host: "127.0.0.1:4000" }, "http://127.0.0.1:4000"],
  [{ host: "inner:3000", "x-forwarded-host": "app.test, inner", "x-forwarded-proto": "https, http" }, SITE],
  [{ host: "not a host" }, "http://localhost:3000"],
])("with headers %j the origin is %s", (headers, origin) => {
  expect(ownOrigin(new Headers(headers))).toBe(origin);
});

test("the caller's address is the last hop, not one that they wrote themselves", () => {
  expect(clientAddress(new Headers({ "x-forwarded-for": "192.0.2.1, 198.51.100.7" }))).toBe("198.51.100.7");
});
