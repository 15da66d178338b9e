import { execFileSync } from "node:child_process";
import { copyFileSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { expect, succeeds, test } from "../support";
import { clientAs } from "../support/client";
import { keyward, scratchData } from "../support/server";
import { dataOf, expectKept, keepWriting, moved } from "./support";

/** The steps of docs/deployment.md. */
function restore(file, { KEYWARD_DATA_DIR, DATABASE_URL }) {
  if (DATABASE_URL) execFileSync("pg_restore", ["--no-owner", "--single-transaction", "--dbname", DATABASE_URL, file]);
  else copyFileSync(file, path.join(KEYWARD_DATA_DIR, "keyward.db"));
}

test("a backup taken under load restores, with every write acknowledged before it began @slow", async ({ launch }) => {
  const server = await launch();
  const file = path.join(server.env.KEYWARD_DATA_DIR, "backup");
  const admin = await clientAs(server.url, "admin");

  const load = keepWriting(admin);
  await load.reach(20);
  const earlier = [...load.acknowledged];
  const { status, output } = await keyward(["backup", file], dataOf(server)).ended;
  await load.stop();
  expect(status, output).toBe(0);
  expect(load.acknowledged.length, "writes went on meanwhile").toBeGreaterThan(earlier.length);
  expect(load.failed).toEqual([]);
  expect(statSync(file).mode & 0o777).toBe(0o600);

  const empty = await scratchData();
  try {
    restore(file, empty.env);
    const restored = await launch(empty.env);
    expect(restored.output()).not.toContain("Seeded the demo");
    // The secret is no part of a backup, so whoever holds one cannot use the sessions in it.
    expect(await moved(admin, restored).status("me")).toBe(401);
    const again = await clientAs(restored.url, "admin");
    await expectKept(again, earlier);
    await succeeds(again.post("posts", { title: "Restored", body: "Writes work." }), 201);
    await restored.stop();
  } finally {
    await empty.remove();
  }
});

test("a backup never overwrites a file", async ({ server }) => {
  const file = path.join(server.env.KEYWARD_DATA_DIR, "secret");
  const before = readFileSync(file, "utf8");
  const { status, output } = await keyward(["backup", file], dataOf(server)).ended;
  expect([status, output]).toEqual([1, expect.stringContaining("already exists")]);
  expect(readFileSync(file, "utf8")).toBe(before);
});
