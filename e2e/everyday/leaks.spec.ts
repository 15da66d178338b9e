import pg from "pg";
import { postgresServer } from "@/test/postgres";
import { client, expect, postId, replay, roomId, succeeds, test } from "../support";
import { clientAs } from "../support/client";
import { scratchData } from "../support/server";
import { follow } from "../support/stream";
import { withToken } from "../support/tokens";

test("an outsider who reads a public post learns no rule and no role", async ({ as }) => {
  const owner = await as("globexOwner");
  await succeeds(owner.post("/api/orgs/globex/roles", { key: "secret-team", name: "Secret" }), 201);
  for (const [method, path] of [
    ["PATCH", "posts/[id]"],
    ["POST", "posts"],
  ]) {
    await succeeds(owner.post("/api/orgs/globex/route-rules", { method, path, roles: ["secret-team"] }), 201);
  }
  const post = `/o/globex/posts/${postId.globexPublic}`;
  expect((await (await as("globexMember")).get(post)).text).toContain("secret-team");

  for (const persona of ["nobody", "admin"]) {
    const outsider = await as(persona);
    for (const xray of ["off", "on"]) {
      for (const path of [post, "/o/globex/posts"]) {
        const { status, text } = await outsider.get(path);
        expect(status).toBe(200);
        expect(text, `${persona} at ${path} with X-ray ${xray}`).not.toMatch(/secret-team|post:edit|route rule/i);
      }
      await outsider.form("/session/x-ray", {});
    }
  }
});

test("a rule on a room's messages closes its stream, new or open", async ({ as, office }) => {
  const [junior, supervisor] = [await as("junior"), await as("supervisor")];
  const room = `rooms/${roomId.warehouse}`;
  const open = await follow(junior, `${room}/stream`);
  await office.rule("GET rooms/[id]/messages", ["supervisor"]);

  const replayed = await junior.open("GET", `${room}/stream?after=0`);
  await replayed.body.cancel();
  expect(replayed.status).toBe(403);
  await succeeds(supervisor.post(`${room}/messages`, { body: "After the rule" }), 201);
  await open.closed;
  expect(open.bodies()).toEqual([]);

  const allowed = await follow(supervisor, `${room}/stream?after=0`);
  await expect.poll(allowed.bodies).toContain("Bay two is clear whenever it comes.");
  await allowed.drop();
});

test("the form for a route rule names the related routes that stay open", async ({ visit }) => {
  const page = await visit("owner", "admin/route-rules");
  const route = page.getByLabel("Route", { exact: true });
  await route.selectOption("GET people/[id]");
  await expect(route).toHaveAccessibleDescription(/stay open:.*GET people,.*GET reports\/\[name\]/);
});

test("the log tells who acted whatever name they took, and logs the renaming", async ({ launch }) => {
  const { url } = await launch({ KEYWARD_DEMO: "0" });
  const [owner, impostor, password] = [client(url), client(url), "walnut ferry dusk eleven"];
  await succeeds(replay(owner, "signUp", { values: { name: "Ines", email: "ines@example.test", password } }));
  await succeeds(replay(owner, "createOrganization", { values: { name: "Acme", slug: "acme" } }));
  const invitation = await succeeds(owner.post("invitations", { email: "otto@example.test", roles: ["manager"] }), 201);
  const params = { secret: invitation.url.split("/").at(-1) };
  await succeeds(replay(impostor, "registerAndAccept", { params, values: { name: "Otto", password } }));
  const { id } = await succeeds(owner.post("categories", { name: "Maps" }), 201);

  await succeeds(replay(impostor, "rename", { values: { name: "Ines" } }));
  await succeeds(impostor.delete(`categories/${id}`), 204);
  await succeeds(replay(impostor, "rename", { values: { name: "Otto" } }));

  for (const path of ["audit?q=category.delete&format=csv", "/o/acme/admin/audit?q=category.delete"]) {
    expect((await owner.get(path)).text, path).toContain("otto@example.test");
  }
  expect(await owner.all("audit?q=user.rename")).toMatchObject([
    { actorEmail: "otto@example.test", before: { name: "Ines" }, after: { name: "Otto" } },
    { actorEmail: "otto@example.test", before: { name: "Otto" }, after: { name: "Ines" } },
  ]);
});

test("whatever style and time zone PostgreSQL writes dates in, what has expired is refused", async ({ launch }) => {
  test.skip(!postgresServer, "This runs under npm run test:postgres.");
  const data = await scratchData();
  const sql = new pg.Client(data.env.DATABASE_URL);
  await sql.connect();
  try {
    await sql.query(`ALTER DATABASE ${sql.database} SET DateStyle = 'SQL, DMY'`);
    await sql.query(`ALTER DATABASE ${sql.database} SET TimeZone = 'Pacific/Auckland'`);
    const server = await launch(data.env);
    const member = await clientAs(server.url, "member");
    const program = await withToken(member, ["posts:read"]);
    expect([await member.status("posts"), await program.status("posts")]).toEqual([200, 200]);

    // Read as month and day, the 25th is no date at all.
    for (const ended of ["2020-03-25T00:00:00Z", new Date(Date.now() - 60_000).toISOString()]) {
      for (const table of ["Session", "Token"]) await sql.query(`UPDATE "${table}" SET "expiresAt" = $1`, [ended]);
      expect([await member.status("posts"), await program.status("posts")], ended).toEqual([401, 401]);
    }
    await server.stop();
  } finally {
    await sql.end();
    await data.remove();
  }
});
