import { once } from "node:events";
import { createServer } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { fetchGroups } from "./overage";
import { PassingFault } from "./retry";

/** A loopback server that answers with `answer`, and remembers what it was asked. */
async function serve(answer) {
  const asked = [];
  const server = createServer((request, response) => {
    asked.push(`${request.url} ${request.headers.authorization}`);
    const body = answer(request.url, response);
    if (!response.writableEnded) response.end(JSON.stringify(body));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}/groups`, asked };
}

const page = (id, next) => ({ value: [{ id }], "@odata.nextLink": next });

test("every page is read with the person's token", async () => {
  const directory = await serve((path) => (path === "/groups" ? page("a", `${directory.url}?page=2`) : page("b")));
  expect(await fetchGroups(directory.url, "t")).toEqual(["a", "b"]);
  expect(directory.asked).toEqual(["/groups Bearer t", "/groups?page=2 Bearer t"]);
});

test("neither a next link nor a redirect takes the token to another address", async () => {
  const other = await serve(() => page("admins"));
  for (const answer of [
    () => page("a", other.url),
    (path) => (path === "/groups" ? page("a", "/groups/../mail") : page("admins")),
    (_, response) => response.writeHead(302, { location: other.url }).end(),
  ]) {
    const directory = await serve(answer);
    expect(await fetchGroups(directory.url, "t")).toBeNull();
    expect(directory.asked).toHaveLength(1);
  }
  expect(other.asked).toEqual([]);
});

test.each([
  ["an error", (response) => response.writeHead(403).end(JSON.stringify(page("b")))],
  ["not JSON", (response) => response.end("<html>")],
  ["not a list", () => ({ error: "throttled" })],
  ["a page that leads to itself", () => page("b", "?page=2")],
])("when the second page is %s, the first does not count", async (_, second) => {
  const { url } = await serve((path, response) => (path === "/groups" ? page("a", "?page=2") : second(response)));
  expect(await fetchGroups(url, "t")).toBeNull();
});

test("without an address or a token the groups are not known", async () => {
  const directory = await serve(() => page("a"));
  expect(await fetchGroups(undefined, "t")).toBeNull();
  expect(await fetchGroups(directory.url, undefined)).toBeNull();
});

test.each([
  ["a 429 that says how long to wait", (response) => response.writeHead(429, { "retry-after": "0.3" }).end()],
  ...[429, 500, 502, 503, 504].map((status) => [`a ${status}`, (response) => response.writeHead(status).end()]),
  ["a connection that breaks", (response) => response.destroy().end()],
])("%s is tried again", async (_, fail) => {
  const directory = await serve((_, response) => (directory.asked.length > 1 ? page("a") : fail(response)));
  expect([await fetchGroups(directory.url, "t"), directory.asked.length]).toEqual([["a"], 2]);
});

test.each([
  ["in seconds", "60"],
  ["as a date", new Date(Date.now() + 3_600_000).toUTCString()],
])("a wait %s that would pass the time limit isn't made", async (_, wait) => {
  const directory = await serve((_, response) => response.writeHead(429, { "retry-after": wait }).end());
  expect([await fetchGroups(directory.url, "t"), directory.asked.length]).toEqual([expect.any(PassingFault), 1]);
});
