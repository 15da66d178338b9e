import { request } from "node:http";
import { expect, refused, roomId, test, userId } from "../support";
import { follow } from "../support/stream";

const json = { "content-type": "application/json" };

test("a body over 1 MiB is refused, at a route and at a page", async ({ as }) => {
  const member = await as("member");
  const body = "x".repeat(1024 * 1024 + 1);
  for (const path of ["posts", "/o/acme/posts/new", "/api/auth/callback/credentials"]) {
    expect((await refused(413, () => member.send("POST", path, { body, headers: json }))).detail).toContain("1024 KiB");
  }
});

test("so is a chunked body, though it never ends", async ({ as, baseURL }) => {
  const headers = { ...json, cookie: (await as("member")).cookie() };
  const upload = request(`${baseURL}/api/orgs/acme/posts`, { method: "POST", headers });
  const reply = new Promise((resolve, reject) => upload.on("response", resolve).on("error", reject));
  for (let sent = 0; sent < 20; sent += 1) upload.write("x".repeat(64 * 1024));
  expect((await reply).statusCode).toBe(413);
  upload.destroy();
});

test("bad JSON, cursors, text and numbers are refused by name", async ({ as }) => {
  const owner = await as("owner");
  const raw = (body) => owner.send("POST", "posts", { body, headers: json });
  const product = (priceCents) => owner.post("products", { name: "Mug", priceCents });
  const cases = [
    [() => raw(`{"title":${"[".repeat(50_000)}${"]".repeat(50_000)}}`), "nested at most 16"],
    [() => raw('{"title":'), "not valid JSON"],
    [() => raw(new Uint8Array([0x22, 0xff, 0x22])), "UTF-8"],
    [() => raw("[]"), "JSON object"],
    [() => owner.post("posts", { title: "a\0b", body: "c" }), "title: Holds a NUL"],
    [() => owner.post("posts", { title: "a", body: "\ud800" }), "body: Holds a NUL byte or broken Unicode"],
    [() => owner.post("posts", { title: "a".repeat(201), body: "c" }), "at most 200"],
    [() => owner.get("posts?q=%00"), "q: Holds a NUL"],
    [() => owner.get("posts?cursor=abc"), "cursor: This is not a cursor"],
    [() => owner.get("posts?limit=101"), "from 1 to 100"],
    [() => owner.get("posts?limit=1&limit=2"), "only once"],
    [() => owner.get("posts/%E0%A4%A"), "percent-escape"],
    [() => product(2 ** 31), "priceCents: Must be from"],
    [() => product(-1), "priceCents: Must be from"],
    [() => product(0.5), "whole number of cents"],
    [() => owner.post("rooms", { name: "All", participantIds: Array(501).fill(userId.member) }), "at most 500"],
  ];
  for (const [send, words] of cases) expect((await refused(400, send)).detail).toContain(words);
  await refused(404, () => owner.get("posts/%00"));
});

test("a ninth stream is refused until one of the eight closes", async ({ as }) => {
  const viewer = await as("viewer");
  const path = `rooms/${roomId.everyone}/stream`;
  const streams = [];
  while (streams.length < 8) streams.push(await follow(viewer, path));
  const { status, headers } = await viewer.get(path);
  expect([status, headers.get("retry-after")]).toEqual([429, "5"]);
  for (const stream of streams) await stream.drop();
  await expect.poll(async () => (await viewer.send("HEAD", path)).status).toBe(200);
});
