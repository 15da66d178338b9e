import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { postgresServer, scratchDatabase } from "@/test/postgres";
import { openPool } from "./postgres-adapter";

describe.runIf(postgresServer)("a pool of one connection", () => {
  let database, pool;
  beforeAll(async () => {
    database = await scratchDatabase();
    pool = openPool(database.url, 1);
    await pool.query("CREATE TABLE notes (body text)");
  });
  afterAll(async () => {
    await pool.end();
    await database.drop();
  });

  async function inTransaction(body, ending) {
    const client = await pool.connect();
    await client.query("BEGIN");
    await client.query("INSERT INTO notes VALUES ($1)", [body]);
    if (ending) await client.query(ending);
    client.release();
    return client;
  }

  test("never lets the next request commit a transaction that was left open", async () => {
    await inTransaction("abandoned");
    await inTransaction("kept", "COMMIT");
    expect((await pool.query("SELECT body FROM notes")).rows).toEqual([{ body: "kept" }]);
  });

  test("reuses a connection whose transaction ended", async () => {
    expect(await inTransaction("first", "ROLLBACK")).toBe(await inTransaction("second", "ROLLBACK"));
  });

  test("compiles no query, however costly it looks", async () => {
    await pool.query("SET jit_above_cost = 0");
    const { rows } = await pool.query("EXPLAIN (FORMAT JSON) SELECT upper(body) FROM notes");
    expect(rows[0]["QUERY PLAN"][0]).not.toHaveProperty("JIT");
    expect((await pool.query("SHOW jit")).rows).toEqual([{ jit: "off" }]);
  });
});
