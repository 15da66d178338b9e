import { randomBytes } from "node:crypto";
import { deflateSync } from "node:zlib";
import { expect, test } from "vitest";
import { fragmentFor, openFragment } from "./link";

const example = { id: "posts", code: { policy: "a", callers: "b", records: "c" } };
const open = (fragment) => openFragment(fragment, [example]);
const packed = (value) => `example=posts&code=${deflateSync(JSON.stringify(value)).toString("base64url")}`;

test("a link keeps all three parts, in any script", async () => {
  const code = { ...example.code, policy: "// 名前 & #=+ 🔑\n" };
  const fragment = await fragmentFor({ example, code });
  expect(fragment).toMatch(/^example=posts&code=[\w-]+$/);
  const changedSince = { id: "posts", code: { policy: "x", callers: "y", records: "z" } };
  expect((await openFragment(fragment, [changedSince])).code).toEqual(code);
});

test("an example that wasn't edited has a short link, and another anchor opens nothing", async () => {
  expect(await fragmentFor({ example, code: { ...example.code } })).toBe("example=posts");
  expect(await open("example=posts")).toEqual({ example, code: example.code });
  expect(await open("main")).toBeUndefined();
});

test.each([
  ["example=other", "doesn't exist"],
  [packed(example.code).slice(0, -6), "damaged"],
  ["example=posts&code=%%%", "damaged"],
  [packed({ policy: 1 }), "damaged"],
  [`example=posts&code=${"A".repeat(16_000)}`, "too long"],
  [packed({ ...example.code, policy: " ".repeat(5_000_000) }), "too much code"],
])("bad link %# is refused by name", async (fragment, message) => {
  await expect(open(fragment)).rejects.toThrow(message);
});

test("no link is made that couldn't be opened", async () => {
  for (const policy of [" ".repeat(20_000), randomBytes(14_000).toString("base64")]) {
    await expect(fragmentFor({ example, code: { ...example.code, policy } })).rejects.toThrow("too much code");
  }
});
