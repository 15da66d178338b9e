import { expect, onTestFinished, test, vi } from "vitest";
import { prisma } from "@/lib/db/prisma";
import { SqliteConnection } from "@/lib/db/sqlite-connection";
import { userId } from "@/lib/demo/personas";
import { catalog } from "@/lib/features/catalog";
import { call, withDemo } from "./calls";

withDemo();

// SQLite has no statistics here, so it plans a query on the demo just as it would on a million rows.
test("no list joins a table by the tenant alone, which would read all of it for each row", async () => {
  const claims = JSON.stringify([{ type: "key", value: "a key" }]);
  await prisma().membership.updateMany({ where: { userId: userId.manager }, data: { claims } });
  const query = vi.spyOn(SqliteConnection.prototype, "query");
  onTestFinished(() => query.mockRestore());
  const lists = catalog.api.filter(({ route }) => /^GET [\w-]+$/.test(route));
  for (const persona of ["member", "supervisor", "manager", "editor", "admin"]) {
    for (const list of lists) {
      await call(persona, list, {}).catch((error) => expect([400, 403, 404]).toContain(error.status));
    }
  }

  const [connection] = query.mock.contexts;
  const joins = new Map(query.mock.calls.filter(([sql]) => sql.includes("LEFT JOIN")));
  expect([...joins.keys()].filter((sql) => sql.includes("`Participant` LEFT JOIN")).length).toBeGreaterThan(0);
  const steps = new Set();
  for (const [sql, args] of joins) {
    const { rows } = await connection.query(`EXPLAIN QUERY PLAN ${sql}`, args);
    // A subquery may never run: the one that finds a former member's messages doesn't for a member.
    for (const [, parent, , step] of rows) if (Number(parent) === 0) steps.add(step);
  }
  expect([...steps].filter((step) => /^SEARCH j\d+ .*\(orgId=\?\)/.test(step))).toEqual([]);
});
