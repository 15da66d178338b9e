import { watchChanges } from "@/test/database";
import {
  button,
  documentId,
  expect,
  folderId,
  go,
  postId,
  refused,
  roomId,
  succeeds,
  teamId,
  test,
  userId,
} from "../support";
import { follow } from "../support/stream";
import { withToken } from "../support/tokens";

// Nothing runs when access ends. Each test moves the clock alone, to the last millisecond and then to the end.

const DAY = 86_400_000;
const minutes = `documents/${documentId.minutes}`;

async function whoCan(admin, type, recordId) {
  return (await admin.all(`access/who-can?type=${type}&recordId=${recordId}`)).map(({ id }) => id);
}

/** Whether Noor may view a record, by each of AuthZEN's three questions. */
async function authzen(admin, type, id) {
  const [subject, action] = [{ type: "user", id: userId.member2 }, { name: "view" }];
  const ask = (path, body) =>
    succeeds(admin.post(`access/v1/${path}`, { subject, action, resource: { type, id }, ...body }));
  return [
    (await ask("evaluation")).decision,
    (await ask("search/subject", { subject: { type: "user" } })).results.some((one) => one.id === userId.member2),
    (await ask("search/resource", { resource: { type } })).results.some((one) => one.id === id),
  ];
}

const WAYS = {
  "a role": async ({ office }) => (await office.lend("member2", "admin", 10)).until,
  "a share": async ({ as }) => {
    const share = { userId: userId.member2, level: "editor", expiresAt: new Date(Date.now() + 600_000).toISOString() };
    return (await succeeds((await as("owner")).post(`${minutes}/shares`, share), 201)).expiresAt;
  },
  "a team's share of a folder": async ({ as, office }) => {
    await office.team(teamId.backend, { memberIds: [userId.member2] });
    const share = {
      teamId: teamId.engineering,
      level: "viewer",
      expiresAt: new Date(Date.now() + 600_000).toISOString(),
    };
    return (await succeeds((await as("owner")).post(`folders/${folderId.board}/shares`, share), 201)).expiresAt;
  },
};

for (const [what, lend] of Object.entries(WAYS)) {
  test(`${what} ends for a cookie, a token, view-as, lists, who-can and AuthZEN alike`, async ({
    as,
    office,
    clock,
  }) => {
    const [noor, admin, viewer] = [await as("member2"), await as("admin"), await as("owner")];
    const until = await lend({ as, office });
    const token = await withToken(noor, ["documents:read"]);
    await succeeds(viewer.post(`members/${userId.member2}/view-as`), 204);
    const reach = async () => [
      ...(await Promise.all([noor, token, viewer].map((api) => api.status(minutes)))),
      await noor.status(`/o/acme/${minutes}`),
      (await noor.all("documents")).some(({ id }) => id === documentId.minutes),
      (await noor.all("documents?q=autumn")).length > 0,
      (await whoCan(admin, "document", documentId.minutes)).includes(userId.member2),
      ...(await authzen(admin, "document", documentId.minutes)),
    ];

    const changes = await watchChanges();
    clock.set(until, -1);
    expect(await reach()).toEqual([...Array(4).fill(200), ...Array(6).fill(true)]);
    clock.set(until);
    expect(await reach()).toEqual([...Array(4).fill(404), ...Array(6).fill(false)]);
    await refused(404, () => noor.patch(minutes, { title: "Mine" }));
    expect(await changes(), "the tables that changed").toEqual([]);
  });
}

test("a stream that a temporary role opened closes with it", async ({ as, office, clock }) => {
  const room = `rooms/${roomId.warehouse}`;
  const [junior, mei] = [await as("junior"), await as("member")];
  await office.rule("GET rooms/[id]/stream", ["hr"]);
  expect(await junior.status(`${room}/stream`)).toBe(403);
  const { until } = await office.lend("junior", "hr");
  const stream = await follow(junior, `${room}/stream`);
  await succeeds(mei.post(`${room}/messages`, { body: "In time" }), 201);
  await expect.poll(stream.bodies).toEqual(["In time"]);

  clock.set(until);
  await succeeds(mei.post(`${room}/messages`, { body: "Too late" }), 201);
  await stream.closed;
  expect(stream.bodies()).toEqual(["In time"]);
});

test("so does a view that a temporary role began", async ({ as, office, clock }) => {
  const noor = await as("member2");
  const { until } = await office.lend("member2", "admin", 10);
  await succeeds(noor.post(`members/${userId.editor}/view-as`), 204);
  expect((await succeeds(noor.get("me"))).id).toBe(userId.editor);
  clock.set(until);
  expect(await succeeds(noor.get("me"))).toMatchObject({ id: userId.member2, roles: ["member"] });
  expect(await noor.status(`posts/${postId.editorDraft}`)).toBe(404);
});

test("a manager's share can't expire, and nobody extends their own", async ({ as, office }) => {
  const [owner, noor] = [await as("owner"), await as("member2")];
  const expiresAt = new Date(Date.now() + DAY).toISOString();
  const share = (more) => owner.post(`${minutes}/shares`, { userId: userId.member2, level: "viewer", ...more });
  for (const more of [{ level: "manager", expiresAt }, { expiresAt: "2020-01-01" }, { expiresAt: "soon" }]) {
    expect(await refused(400, () => share(more))).toMatchObject({ fields: ["expiresAt"] });
  }
  const path = `${minutes}/shares/${(await succeeds(share({ expiresAt }), 201)).id}`;
  await refused(400, () => owner.patch(path, { level: "manager" }));
  expect(await succeeds(owner.patch(path, { level: "editor" }))).toMatchObject({ expiresAt });

  await refused(403, () => noor.patch(path, { expiresAt: null }));
  await office.member("member2", { grants: ["document:manage:any"] });
  for (const later of [null, "2099-01-01"]) {
    expect(await refused(403, () => noor.patch(path, { expiresAt: later }))).toMatchObject({ rule: "no escalation" });
  }

  await succeeds(owner.patch(path, { level: "manager", expiresAt: null }));
  await refused(400, () => owner.patch(path, { expiresAt }));
  expect(await office.events("q=share.update")).toContainEqual(
    expect.objectContaining({ before: { userId: userId.member2, level: "editor", expiresAt } }),
  );
});

test("a share's last day is in its maker's time zone, and once it is over the person can be given another", async ({
  visit,
  as,
  clock,
}) => {
  const day = new Date(Date.now() + 2 * DAY).toISOString().slice(0, 10);
  const page = await visit("owner", `${minutes}/shares`, { timezoneId: "Asia/Tokyo" });
  const shareWithNoor = async () => {
    const form = page.getByRole("group").filter({ hasText: "To a person" }).first();
    await form.getByText("To a person").click();
    await form.getByLabel("Person").selectOption({ label: "Noor Haddad" });
    return form;
  };
  await (await shareWithNoor()).getByLabel("Last day").fill(day);
  await button(page, "Share with this person").click();
  const row = page.getByRole("listitem").filter({ hasText: "Noor Haddad" });
  await expect(row).toContainText("23:59 GMT+9");
  const noor = await as("member2");
  expect(await noor.all("documents?shared=true")).toHaveLength(1);

  clock.set(`${day}T15:00:00Z`);
  expect(await noor.all("documents?shared=true")).toEqual([]);
  await go(page, `${minutes}/shares`);
  await expect(row).toHaveCount(0);
  await shareWithNoor();
  await button(page, "Share with this person").click();
  await expect(row).toContainText("viewer");
  expect(await noor.status(minutes)).toBe(200);
});

test("a share loses its last day only by a button that says so @any-database", async ({ visit, as }) => {
  const owner = await as("owner");
  await succeeds(
    owner.post(`${minutes}/shares`, { userId: userId.member2, level: "viewer", expiresAt: "2099-01-01" }),
    201,
  );
  const page = await visit("owner", `${minutes}/shares`);
  const row = page.getByRole("listitem").filter({ hasText: "Noor Haddad" });
  await row.getByText("Change").click();
  await button(row, "Set last day").click();
  await expect(row.getByLabel("Last day")).toHaveAccessibleDescription(/Required/);
  await row.getByLabel("Last day").fill("2 March 2098");
  await button(row, "Set last day").click();
  await expect(row).toContainText("until 2 Mar 2098");
  await button(row, "Remove last day").click();
  await expect(row).not.toContainText("until");
  expect(await owner.all(`${minutes}/shares`)).toMatchObject([{ expiresAt: null }]);
});
