import { randomUUID } from "node:crypto";
import { fillPath } from "@/lib/base/paths";
import { registeredRoutes } from "@/lib/requests/locate";
import { INPUTS } from "../access-matrix/samples";
import {
  accessRequestId,
  accountId,
  client,
  documentId,
  expect,
  folderId,
  postId,
  replay,
  roomId,
  succeeds,
  test,
  userId,
} from "../support";
import { sizes } from "../support/sweeps";
import { addRows } from "./more-rows";
import { dataOf, moved } from "./support";

/** Prisma's own switch, with which its adapters print each statement that they send. */
const PRINT_QUERIES = { DEBUG: "prisma:driver-adapter:*" };

/** The scoped client reads a table's definition again every ten seconds, whichever request happens to come then. */
const CATALOG = /pg_catalog\.pg_class|sqlite_master/;

/** The statements that the server sends while it answers one request. */
async function queriesOf(server, request) {
  const from = server.output().length;
  const { status } = await request();
  // What a later request prints shows that all of this one's has arrived.
  const mark = randomUUID();
  await client(server.url).get(`/api/orgs/${mark}/me`);
  const printed = () =>
    server
      .output()
      .slice(from)
      .split(/\[js::(?:query|execute)_raw\]/)
      .slice(1);
  const isMark = (query) => /"args":[^\]]*/.exec(query)?.[0].includes(mark);
  await expect.poll(() => printed().some(isMark), { intervals: [1, 5, 50] }).toBe(true);
  return { status, queries: printed().filter((query) => !isMark(query) && !CATALOG.test(query)) };
}

/** Whatever resolves a caller has to read their session or their token. */
const CREDENTIALS = /["`](Session|Token)\b/;

test("resolving the caller takes at most two queries for a whole request", async ({ server: demo, launch, as }) => {
  const server = await launch({ ...dataOf(demo), ...PRINT_QUERIES });
  const [member, viewer] = [moved(await as("member"), server), moved(await as("admin"), server)];
  await succeeds(viewer.post(`members/${userId.member}/view-as`, {}), 204);
  const { token } = await succeeds(member.post("tokens", { name: "Sync", scopes: ["products:read"] }), 201);
  const program = client(server.url, { authorization: `Bearer ${token}` });
  // A token's first use in a minute is also written down.
  await succeeds(program.get("products"));

  const owner = moved(await as("owner"), server);
  const call = { params: { org: "acme", id: accountId.travel }, values: { name: "Trips" } };
  const requests = {
    "a list": [200, () => member.get("products")],
    "a list, with a token": [200, () => program.get("products")],
    "a page and its layouts": [200, () => member.get("/o/acme")],
    "a page, viewed as someone": [200, () => viewer.get("/o/acme/posts")],
    "a refused page": [403, () => member.get("/o/acme/admin/roles")],
    "a write": [200, () => member.patch(`posts/${postId.memberPost}`, { title: "Edited" })],
    "a server action and the page rendered after it": [200, () => replay(owner, "updateAccount", call)],
  };
  for (const [name, [expected, request]] of Object.entries(requests)) {
    const { status, queries } = await queriesOf(server, request);
    expect(status, name).toBe(expected);
    const resolving = queries.filter((query) => CREDENTIALS.test(query));
    expect([1, 2], name).toContain(resolving.length);
  }

  // This one needs nothing but the caller, so here every statement counts.
  expect((await queriesOf(server, () => member.get("me"))).queries.length).toBeLessThanOrEqual(2);

  // A temporary role comes with the same statement, and the guard sends it once.
  await succeeds(owner.post(`access-requests/${accessRequestId.invoices}/approve`));
  const lent = await queriesOf(server, () => member.get("reports"));
  expect([lent.status, lent.queries.length]).toEqual([200, 1]);
});

test("a member's page, giving a role and the share dialog each take at most 40 queries @any-database", async ({
  server: demo,
  launch,
  as,
}) => {
  const server = await launch({ ...dataOf(demo), ...PRINT_QUERIES });
  const admin = moved(await as("admin"), server);
  const requests = {
    "a member's page": () => admin.get(`/o/acme/admin/members/${userId.editor}`),
    "giving a role": () => admin.patch(`members/${userId.editor}`, { roles: ["editor", "hr"] }),
    "the share dialog": () => admin.get(`/o/acme/documents/${documentId.prices}/shares`),
  };
  for (const [name, request] of Object.entries(requests)) {
    const { status, queries } = await queriesOf(server, request);
    expect(status, name).toBe(200);
    expect(queries.length, name).toBeGreaterThan(2);
    expect(queries.length, name).toBeLessThanOrEqual(40);
  }
});

/** The reports, and the pickers' searches that are about no one record. */
const NAMES = {
  name: ["sales", "payroll", "headcount", "contracts"],
  kind: "people teams destinations product-categories givable-categories givable-accounts orderable-products".split(
    " ",
  ),
};

/** Every page and readable route of an organization. A stream has no end, so it has no count. */
async function addresses(root) {
  const parents = {
    accounts: accountId.operating,
    rooms: roomId.everyone,
    folders: folderId.operations,
    documents: documentId.prices,
  };
  const firstOf = async (list) => (await root.get(list)).body?.items?.[0]?.id;
  const found = [];
  for (const { method, pattern } of registeredRoutes) {
    if (method !== "GET" || !pattern.includes("[org]") || /\.\.\.|stream$/.test(pattern)) continue;
    const list = /([\w-]+)\/\[id\]/.exec(pattern)?.[1];
    const id = list && (parents[list] ?? (await firstOf(list)));
    const child = /(\w+)\/\[(?:statement|message|share|link)Id\]/.exec(pattern)?.[1];
    const childId = child && (await firstOf(`${list}/${id}/${child}`));
    const names = NAMES[/\[(name|kind)\]/.exec(pattern)?.[1]] ?? [""];
    for (const name of names) {
      const children = { statementId: childId, messageId: childId, shareId: childId, linkId: childId };
      const query = new URLSearchParams(pattern.startsWith("/api/") ? INPUTS[`GET ${pattern.split("[org]/")[1]}`] : {});
      found.push(`${fillPath(pattern, { org: "acme", id, name, kind: name, ...children })}?${query}`);
    }
  }
  return found;
}

for (const [persona, tags] of sizes("root", "supervisor")) {
  test(`no page's count of queries grows with its rows, for ${persona} ${tags}`, async ({
    server: demo,
    launch,
    as,
  }) => {
    test.setTimeout(300_000);
    const server = await launch({ ...dataOf(demo), ...PRINT_QUERIES });
    const api = moved(await as(persona), server);
    await addRows(3);
    const paths = await addresses(moved(await as("root"), server));

    async function counts(limit) {
      const counted = {};
      for (const path of paths) {
        // What is not a list takes no limit.
        const limited = await queriesOf(server, () => api.get(`${path}&limit=${limit}`));
        const { status, queries } = limited.status === 400 ? await queriesOf(server, () => api.get(path)) : limited;
        expect.soft([200, 403, 404], `${persona} ${path}`).toContain(status);
        if (status === 200) counted[`${persona} ${path}`] = queries.length;
      }
      return counted;
    }

    const few = await counts(2);
    expect(Object.keys(few).length).toBeGreaterThan(paths.length / (persona === "root" ? 2 : 5));
    expect(Object.values(few)).not.toContain(0);
    await addRows(100);
    expect(await counts(100)).toEqual(few);
  });
}
