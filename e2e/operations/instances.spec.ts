import { newSecret } from "@/lib/base/secrets";
import { DEMO_PASSWORD } from "@/lib/demo/personas";
import { postgresServer, scratchDatabase } from "@/test/postgres";
import { PERSONAS, client, documentId, expect, folderId, productId, roomId, succeeds, test, userId } from "../support";
import { clientAs } from "../support/client";
import { startPgBouncer } from "../support/pgbouncer";
import { scratchData, startServer } from "../support/server";
import { follow } from "../support/stream";
import { moved } from "./support";
import { expectOneOfTwoRefused } from "./trees";

test.skip(!postgresServer, "Several instances need PostgreSQL: run npm run test:postgres.");

const statusesOf = async (requests) => (await Promise.all(requests)).map(({ status }) => status);

// They share a database and a secret, and nothing else. Each test changes other people than the rest do.
for (const pooled of [false, true]) {
  test.describe(
    pooled ? "behind PgBouncer in transaction mode, with a schema @slow @exhaustive" : "connected directly",
    () => {
      let one, other, database, pooler, folders;

      test.beforeAll(async () => {
        test.setTimeout(300_000);
        database = await scratchDatabase();
        pooler = pooled ? await startPgBouncer(database.url) : undefined;
        folders = [await scratchData(""), await scratchData("")];
        const shared = {
          DATABASE_URL: pooler ? `${pooler.url}?schema=keyward` : database.url,
          AUTH_SECRET: newSecret(),
        };
        [one, other] = await Promise.all(folders.map(({ env }) => startServer({ ...env, ...shared })));
      });

      test.afterAll(async () => {
        await Promise.all([one?.stop(), other?.stop()]);
        await pooler?.stop();
        await Promise.all([database?.drop(), ...(folders ?? []).map(({ remove }) => remove())]);
      });

      test("two instances that start at once on an empty database both serve, and one alone fills it", async () => {
        expect([one, other].filter((server) => server.output().includes("Seeded the demo"))).toHaveLength(1);
        expect(await statusesOf([one, other].map(({ url }) => client(url).get("/api/health")))).toEqual([200, 200]);
      });

      test("a sign-in on one works on the other, and so does the sign-out", async () => {
        const here = client(one.url);
        await here.signIn({ email: PERSONAS.viewer.email, password: DEMO_PASSWORD });
        const [copy, there] = [moved(here, one), moved(here, other)];
        expect((await succeeds(there.get("me"))).id).toBe(userId.viewer);
        expect(await copy.status("me")).toBe(200);

        await succeeds(there.form("/session/sign-out", {}), 303);
        expect(await copy.status("me")).toBe(401);
      });

      test("a role or a token revoked on one is gone on the other's next request", async () => {
        const [admin, finance] = [await clientAs(one.url, "admin"), await clientAs(other.url, "finance")];
        const { id, token } = await succeeds(finance.post("tokens", { name: "Sync", scopes: ["products:read"] }), 201);
        const program = client(other.url, { authorization: `Bearer ${token}` });
        expect([await finance.status("reports"), await program.status("products")]).toEqual([200, 200]);

        await succeeds(admin.delete(`tokens/${id}`), 204);
        expect(await program.status("products")).toBe(401);
        await succeeds(admin.patch(`members/${userId.finance}`, { roles: ["member"] }));
        expect(await finance.status("reports")).toBe(403);
      });

      test("wrong passwords on both count against one allowance", async () => {
        const attempt = (server, password) => client(server.url).signIn({ email: PERSONAS.hr.email, password });
        for (let round = 0; round < 5; round++) {
          expect(await statusesOf([attempt(one, "wrong"), attempt(other, "wrong")])).toEqual([302, 302]);
        }
        expect(await statusesOf([attempt(one, DEMO_PASSWORD), attempt(other, DEMO_PASSWORD)])).toEqual([429, 429]);
      });

      test("a message posted on one is streamed by the other, until the listener is removed on the first", async () => {
        const room = `rooms/${roomId.warehouse}`;
        const [creator, listener] = [await clientAs(one.url, "member"), await clientAs(other.url, "junior")];
        const stream = await follow(listener, `${room}/stream`);

        await succeeds(creator.post(`${room}/messages`, { body: "Across instances" }), 201);
        await expect.poll(stream.bodies).toEqual(["Across instances"]);
        await succeeds(creator.patch(room, { participantIds: [userId.supervisor] }));
        await succeeds(creator.post(`${room}/messages`, { body: "Behind their back" }), 201);
        await stream.closed;
        expect(stream.bodies()).toEqual(["Across instances"]);
      });

      test("of approvals sent to both at once, one succeeds", async () => {
        const [buyer, admin] = [await clientAs(one.url, "member2"), await clientAs(one.url, "admin")];
        const manager = await clientAs(one.url, "manager");
        const approvers = [admin, moved(admin, other), manager, moved(manager, other)];
        for (let round = 0; round < 10; round++) {
          const { id } = await succeeds(buyer.post("orders", { productId: productId.socks, quantity: 1 }), 201);
          const statuses = await statusesOf(approvers.map((approver) => approver.post(`orders/${id}/approve`, {})));
          expect(statuses.sort()).toEqual([200, 409, 409, 409]);
          const audited = await admin.all(`audit?kind=change&q=${id}`);
          expect(audited.map(({ action }) => action)).toEqual(["order.approve", "order.create"]);
        }
      });

      test("of ten invitations for the last seat, sent to both at once, one is made", async () => {
        const here = await clientAs(one.url, "initechOwner");
        const path = "/api/orgs/initech/invitations";
        for (let round = 0; round < 5; round++) {
          const send = (_, n) =>
            (n % 2 ? here : moved(here, other)).post(path, { email: `guest${n}@initech.test`, roles: [] });
          expect((await statusesOf(Array.from({ length: 10 }, send))).sort()).toEqual([201, ...Array(9).fill(403)]);
          const invitations = await here.all(path);
          expect(invitations).toHaveLength(1);
          await succeeds(here.delete(`${path}/${invitations[0].id}`), 204);
        }
      });

      test("of two changes that would together make a cycle or a 65th level, one on each instance, one is refused", async () => {
        const owner = await clientAs(one.url, "owner");
        await expectOneOfTwoRefused([owner, moved(owner, other)]);
      });

      test("a share revoked or a folder moved on one applies on the other's next request", async () => {
        const [lead, engineer] = [await clientAs(one.url, "lead"), await clientAs(other.url, "engineer")];
        const [checkout, hiring] = [`documents/${documentId.checkout}`, `documents/${documentId.hiring}`];
        expect([await engineer.status(checkout), await engineer.status(hiring)]).toEqual([200, 200]);
        await succeeds(lead.patch(`folders/${folderId.roadmap}`, { parentId: null }));
        expect([await engineer.status(checkout), await engineer.status(hiring)]).toEqual([404, 200]);
        const shares = `folders/${folderId.plans}/shares`;
        await succeeds(lead.delete(`${shares}/${(await lead.all(shares)).find(({ teamId }) => teamId).id}`), 204);
        expect(await engineer.status(hiring)).toBe(404);
      });

      test("of two owners who demote each other at once, one on each instance, one stays", async () => {
        const names = ["owner", "payroll"];
        const owners = [await clientAs(one.url, names[0]), await clientAs(other.url, names[1])];
        const setRivalOf = (at, role) => owners[at].patch(`members/${userId[names[1 - at]]}`, { roles: [role] });

        for (let round = 0, survivor = 0; round < 10; round++) {
          await succeeds(setRivalOf(survivor, "owner"));
          const statuses = await statusesOf([setRivalOf(0, "admin"), setRivalOf(1, "admin")]);
          expect(statuses.toSorted()).toEqual([200, 403]);
          survivor = statuses.indexOf(200);
          const members = await owners[survivor].all("members?limit=100");
          expect(members.filter(({ roles }) => roles.includes("owner")).map(({ id }) => id)).toEqual([
            userId[names[survivor]],
          ]);
        }
      });
    },
  );
}
