import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import sharp from "sharp";
import { digest } from "@/lib/base/secrets";
import { sqliteFile } from "@/lib/db/connect";
import { catalog } from "@/lib/features/catalog";
import { postgresServer } from "@/test/postgres";
import { withSql } from "@/test/sql";
import { client, documentId, expect, folderId, roomId, succeeds, test as base } from "../support";
import { clientAs } from "../support/client";
import { startPgBouncer } from "../support/pgbouncer";
import { keyward, scratchData } from "../support/server";
import { bearer, withToken } from "../support/tokens";
import { loadDump } from "./old-data";
import { keepWriting, moved } from "./support";

base.skip(!postgresServer, "These run under npm run test:postgres.");

const test = base.extend({
  source: async ({}, use) => {
    const { env, remove } = await scratchData("");
    await use(env);
    await remove();
  },
  target: async ({}, use) => {
    const { env, remove } = await scratchData();
    const contents = `SELECT relname FROM pg_class WHERE relnamespace::regnamespace::text IN ('public', 'keyward')
      UNION ALL SELECT nspname FROM pg_namespace WHERE nspname = 'keyward'`;
    const pooler = await startPgBouncer(env.DATABASE_URL);
    await use({
      env,
      url: env.DATABASE_URL,
      pooled: pooler.url,
      contents: () => withSql(env, ({ rows }) => rows(contents)),
    });
    await pooler.stop();
    await remove();
  },
});

const move = (source, ...args) => keyward(["move-data", ...args], source).ended;
const fileOf = ({ KEYWARD_DATA_DIR: dataDir }) => digest(readFileSync(sqliteFile({ dataDir }), "hex"));

const LISTS = catalog.api
  .filter(({ route, output }) => /^GET [\w-]+$/.test(route) && output.shape?.items)
  .map(({ route }) => route.slice(4));
const NESTED = [`rooms/${roomId.warehouse}/messages`, `folders/${folderId.plans}/shares`, "people?q=tomas"];
const WHOLE = [
  `documents/${documentId.checkout}/access`,
  "reports/sales",
  "reports/payroll",
  "reports/contracts",
  "reports/headcount",
  "access/matrix",
];

test("after a move through PgBouncer, cookies and tokens work, and every list and the audit log read the same", async ({
  source,
  target,
  launch,
}) => {
  const before = await launch(source);
  const people = await Promise.all(["root", "owner", "member", "engineer"].map((name) => clientAs(before.url, name)));
  const [root, owner] = people;
  const { token } = await withToken(owner, ["posts:read"]);
  await succeeds(owner.post("posts", { title: '東京 🎉 \\ "quoted" 100%', body: "null\n\\u0000 \t[1]" }), 201);
  const image = await sharp({ create: { width: 8, height: 8, channels: 3, background: "red" } })
    .png()
    .toBuffer();
  await succeeds(owner.put("settings/logo", { image: image.toString("base64") }), 204);

  expect(LISTS).toEqual(expect.arrayContaining(["audit", "documents", "members", "tokens"]));
  const open = await Promise.all(
    people.map(async (api) => {
      const paths = [];
      for (const path of [...LISTS, ...NESTED]) if ((await api.status(path)) === 200) paths.push(path);
      return paths;
    }),
  );
  expect(open[0], "the superuser's lists").toEqual([...LISTS, ...NESTED]);
  const read = async (server) => {
    const found = { csv: (await moved(owner, server).get("audit?format=csv")).text };
    found.me = await Promise.all(people.map((api) => succeeds(moved(api, server).get("me"))));
    for (const path of WHOLE) found[path] = await succeeds(moved(root, server).get(path));
    found.logo = Buffer.from(await (await moved(owner, server).open("GET", "/o/acme/assets/logo")).arrayBuffer());
    for (const [at, api] of people.entries()) {
      for (const path of open[at]) found[`${at} ${path}`] = await moved(api, server).all(path);
    }
    return found;
  };
  const expected = await read(before);
  expect(expected.csv).toContain("post.create");
  expect((await sharp(expected.logo).metadata()).format).toBe("png");
  // What a crash leaves in the write-ahead log is part of the data.
  await before.stop("SIGKILL");

  const file = fileOf(source);
  const DATABASE_URL = `${target.pooled}?schema=keyward`;
  const { status, output } = await move(source, DATABASE_URL);
  expect([status, output]).toEqual([0, expect.stringMatching(/^Post: (\d+) of \1 rows$.*found them the same/ms)]);
  expect(fileOf(source)).toBe(file);

  const after = await launch({ ...source, DATABASE_URL });
  expect(await read(after)).toEqual(expected);
  expect(await bearer(after.url, token).status("posts")).toBe(200);
  await succeeds(moved(owner, after).delete(`folders/${folderId.plans}`), 409);
  await succeeds(moved(owner, after).post("posts", { title: "On PostgreSQL", body: "Stored." }), 201);
  await expect(withSql(target.env, ({ run }) => run('DELETE FROM keyward."AuditEvent"'))).rejects.toThrow(
    "append-only",
  );
  await expect(withSql(target.env, ({ run }) => run('DELETE FROM keyward."User"'))).rejects.toThrow("foreign key");
  expect(await move(source, DATABASE_URL)).toEqual({
    status: 1,
    output: expect.stringContaining("The target is not empty"),
  });
});

test("format 1 data moves as it is, and the next start upgrades it", async ({ source, target, launch }) => {
  const dump = await loadDump("format-1", source);
  const file = fileOf(source);
  // A schema that is named after the role comes first in its search path.
  await withSql(target.env, ({ run }) => run("CREATE SCHEMA AUTHORIZATION CURRENT_USER"));
  expect((await move(source, target.url)).status).toBe(0);
  expect(fileOf(source)).toBe(file);
  const { url } = await launch({ ...target.env, KEYWARD_DEMO: "0", AUTH_SECRET: dump.key });
  expect(await client(url, { cookie: dump.cookies.ines }).all("people?q=tomas")).toMatchObject([
    { salaryCents: 5_890_000 },
  ]);
  expect(await bearer(url, dump.token).status("products")).toBe(200);
});

test("a move that fails says why, and leaves the target empty @slow @exhaustive", async ({
  source,
  target,
  launch,
}) => {
  const expectFailure = async (cause, url = `${target.url}?schema=keyward`) => {
    expect(await move(source, url)).toEqual({ status: 1, output: expect.stringMatching(cause) });
    expect(await target.contents()).toEqual([]);
  };
  await expectFailure(/There is no database in/);
  const server = await launch(source);
  await expectFailure(/must be a postgresql:\/\/ URL/, "mysql://localhost/office");
  const load = keepWriting(await clientAs(server.url, "admin"));
  await expectFailure(/changed during the copy, so stop Keyward first/);
  await load.stop();
  await server.stop();

  const killed = keyward(["move-data", target.url], source);
  killed.child.stdout.on("data", () => killed.output().includes(" rows") && killed.child.kill("SIGKILL"));
  expect([(await killed.ended).status, await target.contents()]).toEqual([null, []]);

  for (const [damage, cause] of [
    [`UPDATE "Post" SET "authorId" = 'gone'`, /Post_authorId_fkey/],
    [`UPDATE "Product" SET "priceCents" = 3000000000`, /Product cannot be copied: .*out of range/],
    [`UPDATE "Order" SET "createdAt" = 'yesterday'`, /Order cannot be copied: "yesterday" is not a date/],
    [`UPDATE _prisma_migrations SET migration_name = '2999_next' WHERE rowid = 1`, /later version/],
  ]) {
    await withSql(source, ({ run }) => run(damage));
    await expectFailure(cause);
  }
  for (const name of readdirSync(source.KEYWARD_DATA_DIR))
    writeFileSync(path.join(source.KEYWARD_DATA_DIR, name), "Only text.");
  await expectFailure(/^[^\n]*not a database[^\n]*\n$/);
});
