import { execFileSync } from "node:child_process";
import path from "node:path";
import pg from "pg";
import { openPool } from "@/lib/db/postgres-adapter";
import { withCluster } from "@/scripts/database/cluster";
import { postgresServer } from "@/test/postgres";
import { withSql } from "@/test/sql";
import { client, expect, succeeds, test as base } from "../support";
import { clientAs } from "../support/client";
import { startPgBouncer } from "../support/pgbouncer";
import { keyward, scratchData } from "../support/server";
import { loadDump } from "./old-data";
import { expectKept, keepWriting } from "./support";

base.skip(!postgresServer, "These run under npm run test:postgres.");

/** `await database(mode)` is an empty database, with PgBouncer in front if a mode is given. `sql` goes straight to it. */
const test = base.extend({
  database: async ({}, use) => {
    const cleanups = [];
    await use(async (mode, query = "") => {
      const { env: direct, remove } = await scratchData();
      const pooler = mode && (await startPgBouncer(direct.DATABASE_URL, mode));
      cleanups.push(remove, pooler?.stop);
      const env = { ...direct, DATABASE_URL: (pooler?.url ?? direct.DATABASE_URL) + query };
      return { env, direct, sql: (text) => withSql(direct, ({ rows }) => rows(text)) };
    });
    for (const cleanup of cleanups.reverse()) await cleanup?.();
  },
});

const SCHEMAS = `SELECT DISTINCT schemaname AS name FROM pg_tables WHERE tablename IN ('User', '_prisma_migrations') ORDER BY 1`;
const POST = { title: "Locked out", body: "Never stored." };

for (const [mode, schema, tags = ""] of [
  ["session", "Key-ward", "@slow @exhaustive"],
  ["transaction", "keyward"],
  ["transaction", "public", "@slow @exhaustive"],
]) {
  test(`behind PgBouncer in ${mode} mode, in the schema ${schema}: locks, a backup under load and a restart ${tags}`, async ({
    database,
    launch,
  }) => {
    const { env, direct, sql } = await database(mode, `?schema=${schema}`);
    await sql(`ALTER DATABASE ${new URL(direct.DATABASE_URL).pathname.slice(1)} SET DateStyle = 'SQL, DMY'`);
    const server = await launch({ ...env, KEYWARD_DB_POOL: "5" });
    const admin = await clientAs(server.url, "admin");
    expect(await sql(SCHEMAS)).toEqual([{ name: schema }]);
    expect(
      await sql(
        "SELECT FROM pg_locks JOIN pg_database ON oid = database WHERE locktype = 'advisory' AND datname = current_database()",
      ),
    ).toEqual([]);

    await withSql(direct, async ({ run }) => {
      await run(`BEGIN; LOCK "${schema}"."Organization" IN EXCLUSIVE MODE`);
      expect([(await admin.post("posts", POST)).status, await admin.status("documents")]).toEqual([503, 200]);
    });
    await expect.poll(server.output).toContain("lock timeout");
    expect(await admin.all("posts?q=locked out")).toEqual([]);

    const load = keepWriting(admin);
    await load.reach(10);
    const earlier = [...load.acknowledged];
    const files = ["first", "second"].map((name) => path.join(env.KEYWARD_DATA_DIR, name));
    for (const file of files)
      expect(await keyward(["backup", file], env).ended).toEqual({ status: 0, output: `Wrote ${file}\n` });
    await load.stop();
    expect(server.output()).not.toContain('"event":"fault"');
    await server.stop("SIGKILL");
    await expectKept(await clientAs((await launch(env)).url, "admin"), load.acknowledged);

    const empty = await database(undefined, `?schema=${schema}`);
    execFileSync("pg_restore", ["--no-owner", "--single-transaction", "--dbname", empty.direct.DATABASE_URL, files[1]]);
    await expectKept(await clientAs((await launch(empty.env)).url, "admin"), earlier);
  });
}

test("behind PgBouncer a statement has its time limit, and nothing is left on a connection for others", async ({
  database,
}) => {
  const { env } = await database("transaction", "?schema=keyward");
  const pool = openPool(env.DATABASE_URL, 3);
  const SETTINGS =
    "SELECT current_setting('statement_timeout') AS timeout, current_setting('search_path') AS path, pg_sleep(0.05)";
  const ask = async (api) =>
    (await Promise.all([1, 2, 3].map(() => api.query({ name: "same", text: SETTINGS })))).map(({ rows }) => rows[0]);
  for (let round = 0; round < 3; round++)
    expect(await ask(pool)).toMatchObject(Array(3).fill({ timeout: "8s", path: "keyward" }));
  await expect(pool.query("SELECT pg_sleep(60)")).rejects.toThrow("statement timeout");
  await pool.end();

  const other = new pg.Client(env.DATABASE_URL);
  await other.connect();
  for (let turn = 0; turn < 4; turn++)
    expect((await other.query(SETTINGS)).rows).toMatchObject([{ timeout: "0", path: '"$user", public' }]);
  await other.end();
});

test("tables that format 1 put in public move to the URL's schema, and today's stay where they are", async ({
  database,
  launch,
}) => {
  const { env, direct, sql } = await database("transaction", "?schema=keyward");
  const dump = await loadDump("format-1", direct);
  await sql("CREATE TABLE neighbour (id int)");
  const backup = path.join(env.KEYWARD_DATA_DIR, "before-the-upgrade");
  expect((await keyward(["backup", backup], env).ended).status).toBe(0);
  expect(execFileSync("pg_restore", ["--file=-", backup], { encoding: "utf8" })).toContain("Tomás Silva");
  const { url } = await launch({ ...env, KEYWARD_DEMO: "0", AUTH_SECRET: dump.key });
  expect(await succeeds(client(url, { cookie: dump.cookies.tomas }).get("me"))).toMatchObject({ name: "Tomás Silva" });
  expect(await sql("SELECT tablename FROM pg_tables WHERE schemaname = 'public'")).toEqual([
    { tablename: "neighbour" },
  ]);
  await expect(sql(`UPDATE keyward."AuditEvent" SET detail = 'x'`)).rejects.toThrow("append-only");

  await sql("DROP TABLE neighbour");
  await launch({ ...direct, KEYWARD_DEMO: "0" });
  await launch({ ...direct, KEYWARD_DEMO: "0", DATABASE_URL: `${direct.DATABASE_URL}?schema=second` });
  expect(await sql(SCHEMAS)).toEqual([{ name: "keyward" }, { name: "public" }, { name: "second" }]);
});

test("a backup takes the URLs that the server takes: sslmode=no-verify, and % in the password", async ({ launch }) => {
  await withCluster(
    async ({ url }) => {
      await withSql({ DATABASE_URL: url }, ({ run }) => run("CREATE ROLE office SUPERUSER LOGIN PASSWORD '100%sure'"));
      const DATABASE_URL = `postgresql://office:100%sure@${new URL(url).host}/postgres?schema=public&sslmode=no-verify`;
      const server = await launch({ DATABASE_URL, KEYWARD_DEMO: "0" });
      const file = path.join(server.env.KEYWARD_DATA_DIR, "backup");
      expect(await keyward(["backup", file], server.env).ended).toEqual({ status: 0, output: `Wrote ${file}\n` });
      expect(execFileSync("pg_restore", ["--file=-", file], { encoding: "utf8" })).toContain(
        'COPY public."AuditEvent"',
      );
      await server.stop();
    },
    { tls: true },
  );
});
