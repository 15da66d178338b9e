import { existsSync, readdirSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import Database from "libsql";
import { afterAll, beforeAll, expect, test } from "vitest";
import { settings } from "@/lib/base/settings";
import { sqliteFile } from "@/lib/db/connect";
import { isUnavailable } from "@/lib/db/errors";
import { disconnect, prisma, transaction } from "@/lib/db/prisma";
import { migrate } from "@/scripts/database/migrate";

// Ways in which Prisma's SQLite adapters lose writes, show uncommitted ones or leak descriptors.

beforeAll(() => migrate(settings()));
afterAll(disconnect);

const add = (name) => prisma().user.create({ data: { name, search: "", emailSearch: "" } });
const count = (name) => prisma().user.count({ where: { name } });

/** Runs `work` outside a transaction that has written `name`, is still open, and then rolls back. */
async function duringDoomedTransaction(name, work) {
  let written;
  const hasWritten = new Promise((resolve) => (written = resolve));
  const doomed = transaction(async () => {
    await add(name);
    written();
    await sleep(200);
    throw new Error("doomed");
  });
  await hasWritten;
  const [result] = await Promise.all([work(), expect(doomed).rejects.toThrow("doomed")]);
  return result;
}

test("a plain write during a transaction that rolls back is kept", async () => {
  await duringDoomedTransaction("undone", () => add("kept"));
  expect([await count("kept"), await count("undone")]).toEqual([1, 0]);
});

test("a plain read does not see another transaction's uncommitted row", async () => {
  expect(await duringDoomedTransaction("dirty", () => count("dirty"))).toBe(0);
});

test("a transaction that begins during one that rolls back is kept", async () => {
  await duringDoomedTransaction("first", () => transaction(() => add("second")));
  expect([await count("first"), await count("second")]).toEqual([0, 1]);
});

test("a nested transaction rolls back with the outer one", async () => {
  const outer = transaction(async () => {
    await transaction(() => add("nested"));
    throw new Error("doomed");
  });
  await expect(outer).rejects.toThrow("doomed");
  expect(await count("nested")).toBe(0);
});

test("of many transactions that check and then write, one writes", async () => {
  const once = () => transaction(async () => (await count("once")) === 0 && (await add("once")));
  await Promise.all(Array.from({ length: 10 }, once));
  expect(await count("once")).toBe(1);
});

test("foreign keys are still enforced after a transaction", async () => {
  await transaction(() => add("before"));
  const orphan = { orgId: "none", creatorId: "none", name: "orphan", priceCents: 1, search: "" };
  await expect(prisma().product.create({ data: orphan })).rejects.toMatchObject({ code: "P2003" });
});

/** Takes the write lock as another process would, and returns the function that commits a row and lets go. */
function lock(name) {
  const other = new Database(sqliteFile(settings()));
  other.exec(
    `BEGIN IMMEDIATE; INSERT INTO "User" (id, name, search, "emailSearch") VALUES ('${name}', '${name}', '', '')`,
  );
  return () => {
    other.exec("COMMIT");
    other.close();
  };
}

test.each([
  ["a plain write", add],
  ["a transaction", (name) => transaction(() => add(name))],
])("%s waits for another's lock without stalling the process", async (name, write) => {
  const unlock = lock(`held up ${name}`);
  await Promise.all([write(name), sleep(100).then(unlock)]);
  expect(await count(name)).toBe(1);
});

test("after a write has given up on a lock, reads see what the lock's holder commits, and writes are kept", async () => {
  const unlock = lock("holder");
  await expect(add("gave up")).rejects.toSatisfy(isUnavailable);
  expect(await count("holder")).toBe(0);
  unlock();
  expect(await count("holder")).toBe(1);
  await transaction(() => add("afterwards"));
  expect([await count("gave up"), await count("afterwards")]).toEqual([0, 1]);
});

test("bytes come back as they were stored", async () => {
  const png = Uint8Array.from([0, 255, 128, 0]);
  await prisma().organization.create({ data: { slug: "bytes", name: "Bytes", logo: { create: { png } } } });
  expect([...(await prisma().logo.findFirstOrThrow()).png]).toEqual([0, 255, 128, 0]);
});

test.runIf(existsSync("/dev/fd"))("descriptors do not pile up over many transactions", async () => {
  const descriptors = () => readdirSync("/dev/fd").length;
  const before = descriptors();
  let most = before;
  for (let done = 0; done < 300; done++) {
    await transaction(() => count("anyone"));
    most = Math.max(most, descriptors());
  }
  expect(most - before).toBeLessThan(10);
});
