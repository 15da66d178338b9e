import { readdirSync, statSync } from "node:fs";
import path from "node:path";
import { makeVariant } from "@/scripts/variant";
import { expect, succeeds, test } from "../support";
import { clientAs } from "../support/client";
import { keyward } from "../support/server";

test("a first start tells its steps, and a second keeps the data, the secret and the build", async ({ launch }) => {
  const first = await launch({}, { empty: true });
  expect(first.output()).toMatch(/Making a secret.*Migrating.*Seeded.*ready at http:\/\/localhost:\d+\n$/s);
  const folder = first.env.KEYWARD_DATA_DIR;
  const secret = readdirSync(folder).find((name) => name.includes("secret"));
  expect(statSync(path.join(folder, secret)).mode & 0o777).toBe(0o600);
  const member = await clientAs(first.url, "member");
  const { id } = await succeeds(member.post("posts", { title: "Kept", body: "Across a restart." }), 201);

  expect((await first.stop("SIGINT")).status).toBe(0);
  await expect(member.get("me")).rejects.toThrow();
  const second = await launch(first.env);
  expect(second.output()).not.toMatch(/Making a secret|Seeded|Building|Installing/);
  expect((await succeeds(member.get(`posts/${id}`))).title).toBe("Kept");
});

test("a taken port or a bad setting gets one sentence @any-database", async ({ server }) => {
  const cases = [
    [{}, `Port ${server.env.PORT} is in use`],
    [{ PORT: "eighty" }, "PORT must be a number"],
    [{ KEYWARD_DEMO: "yes" }, "KEYWARD_DEMO must be 0 or 1"],
    [{ DATABASE_URL: "mysql://localhost/keyward" }, "DATABASE_URL must be a postgresql:// URL"],
    [{ KEYWARD_HOST: "0.0.0.0" }, "loopback only"],
  ];
  for (const [settings, words] of cases) {
    const { status, output } = await keyward(["start"], { ...server.env, ...settings }).ended;
    expect([status, output]).toEqual([1, expect.stringContaining(words)]);
    expect(output.trim().split("\n")).toHaveLength(1);
  }
});

test("the development server signs in and refuses as the build does @slow @exhaustive @any-database", async ({
  launch,
}) => {
  test.setTimeout(10 * 60_000);
  // In a copy, so that it writes nothing into the build that other tests are using.
  const { url } = await launch({}, { command: "dev", root: makeVariant("development", {}) });
  const member = await clientAs(url, "member");
  expect([await member.status("/o/acme/posts"), await member.status("/o/acme/admin/roles")]).toEqual([200, 403]);
});
