import { existsSync, readdirSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { afterAll, beforeAll, expect, test } from "vitest";
import { settings } from "@/lib/base/settings";
import { db, disconnect, transaction } from "@/lib/db";
import { migrate } from "@/scripts/database/migrate";

// Ways in which Prisma's SQLite adapters lose writes, show uncommitted ones or leak descriptors.

beforeAll(() => migrate(settings()));
afterAll(disconnect);

const add = (name) => db().user.create({ data: { name, search: "", emailSearch: "" } });
const count = (name) => db().user.count({ where: { name } });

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
  await expect(db().product.create({ data: orphan })).rejects.toMatchObject({ code: "P2003" });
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
