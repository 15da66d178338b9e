import Database from "libsql";
import pg from "pg";
import { sqliteFile } from "@/lib/db/connect";
import { DEMO_PASSWORD } from "@/lib/demo/personas";
import { withCluster } from "@/scripts/database/cluster";
import { postgresServer } from "@/test/postgres";
import { PERSONAS, client, expect, prisma, replay, succeeds, test } from "../support";
import { clientAs } from "../support/client";
import { expectKept, keepWriting } from "./support";

// A lock is held until its requests have been answered, so a request that only waited would never return.

const POST = { title: "During the outage", body: "Never stored." };

/** Holds a lock from this process for as long as `work` takes. On SQLite a lock only ever stops writers. */
async function whileLocked({ env }, postgresLock, work) {
  if (env.DATABASE_URL) {
    const other = new pg.Client(env.DATABASE_URL);
    await other.connect();
    await other.query(`BEGIN; ${postgresLock}`);
    return work().finally(() => other.end());
  }
  const other = new Database(sqliteFile({ dataDir: env.KEYWARD_DATA_DIR }), { timeout: 10_000 });
  other.exec("BEGIN IMMEDIATE");
  return work().finally(() => {
    other.exec("ROLLBACK");
    other.close();
  });
}

function expectUnavailable(response) {
  expect([response.status, response.headers.get("retry-after")], response.text).toEqual([503, expect.any(String)]);
  expect(response.headers.get("cache-control")).toContain("no-store");
}

async function expectEverythingUnavailable(server, member) {
  const nobody = client(server.url);
  const responses = await Promise.all([
    ...["me", "products", "/o/acme/products", "/api/health"].flatMap((path) => [member.get(path), nobody.get(path)]),
    nobody.get("/api/orgs/globex/posts"),
    member.post("posts", POST),
    nobody.form("/session/persona", { email: PERSONAS.owner.email }),
  ]);
  responses.forEach(expectUnavailable);
  expect(nobody.cookie()).not.toContain("session-token");
}

test("while writes are locked out, each gets a 503 and nobody signs in", async ({ server, as }) => {
  const [member, nobody] = [await as("member"), await as("nobody")];
  const password = { email: PERSONAS.owner.email, password: DEMO_PASSWORD };

  await whileLocked(server, 'LOCK "Organization", "Session", "Throttle" IN EXCLUSIVE MODE', async () => {
    // More than a pool holds, so that some wait for a connection and not for the lock.
    const writes = await Promise.all(Array.from({ length: 30 }, () => member.post("posts", POST)));
    writes.forEach(expectUnavailable);
    expect((await replay(member, "createPost", { params: { org: "acme" }, values: POST })).status).toBe(503);
    expectUnavailable(await nobody.signIn(password));

    // Access can still be read, so reads are still authorized.
    expect([await member.status("products"), await member.status("roles")]).toEqual([200, 403]);
    expect(await nobody.status("me")).toBe(401);
  });

  await succeeds(member.post("posts", { title: "Afterwards", body: "Stored." }), 201);
  expect(await prisma().post.count({ where: { title: POST.title } })).toBe(0);
  await nobody.signIn(password);
  expect(await nobody.status("me")).toBe(200);
});

test.describe("on PostgreSQL", () => {
  test.skip(!postgresServer, "These run under npm run test:postgres.");

  test("while access cannot be read, nobody is let in on the strength of their last request", async ({
    server,
    as,
  }) => {
    const member = await as("member");
    expect(await member.status("products")).toBe(200);
    await whileLocked(server, 'LOCK "Membership"', () => expectEverythingUnavailable(server, member));
    expect(await member.status("products")).toBe(200);
  });

  test("when the database crashes amid writes, all get a 503 until it is back, and nothing is lost", async ({
    launch,
  }) => {
    await withCluster(async ({ url, crash, restart }) => {
      const server = await launch({ DATABASE_URL: url });
      const admin = await clientAs(server.url, "admin");
      const load = keepWriting(admin);
      await load.reach(10);
      await crash();
      await load.stop();
      await expectEverythingUnavailable(server, admin);

      await restart();
      expect(await admin.status("/api/health")).toBe(200);
      await expectKept(admin, load.acknowledged);
      await succeeds(admin.post("posts", POST), 201);
      expect(server.output(), "no request met a 500").not.toContain('"event":"fault"');
      await server.stop();
    });
  });
});
