import { button, confirm, documentId, expect, go, link, prisma, refused, succeeds, teamId, userId } from "../support";
import { test } from "../support/directory";

// Whatever says that access has ended, has ended it.

const rolesOf = async (api) => (await succeeds(api.get("me"))).roles;

test("ending one of two requests for a role ends the role, and no other", async ({ as, office }) => {
  const noor = await as("member2");
  const [first, second] = [await office.lend("member2", "finance"), await office.lend("member2", "finance")];
  await office.lend("member2", "hr");
  await office.lend("viewer", "finance");
  await succeeds((await as("admin")).delete(`access-requests/${first.id}`), 204);
  expect(await rolesOf(noor)).toEqual(["hr", "member"]);
  expect((await succeeds(noor.get(`access-requests/${second.id}`))).status).toBe("ended");
  expect(await rolesOf(await as("viewer"))).toContain("finance");
});

test("a 403 page shows a pending request in place of the offer @any-database", async ({ as, visit }) => {
  await succeeds((await as("member2")).post("access-requests", { role: "finance", minutes: 30, reason: "Cover" }), 201);
  const page = await visit("member2", "reports");
  const remedy = page.getByRole("region", { name: "Request access" });
  await expect(remedy).toContainText("Your request for the Finance role is pending.");
  await expect(link(remedy, "Request access")).toHaveCount(0);
  await link(remedy, "View your request").click();
  await expect(page.getByRole("heading", { name: "Finance for 30 minutes" })).toBeVisible();
});

test("a second invitation to an address replaces the first", async ({ as }) => {
  const [admin, nobody] = [await as("admin"), await as("nobody")];
  const invite = (email, role) => succeeds(admin.post("invitations", { email, roles: [role] }), 201);
  const sent = [await invite("new@example.test", "finance"), await invite("other@example.test", "finance")];
  sent.push(await invite("New@Example.test", "viewer"));
  const statuses = [];
  for (const { url } of sent) statuses.push(await nobody.status(new URL(url).pathname));
  expect(statuses).toEqual([404, 200, 200]);
  expect(await admin.all("invitations?q=new@example.test")).toMatchObject([{ roles: ["viewer"] }]);
});

/** Mei shares a folder with Noor, who makes a subfolder. Mei writes a document in that. */
async function nest(as) {
  const [mei, noor] = [await as("member"), await as("member2")];
  const top = await succeeds(mei.post("folders", { name: "Trips" }), 201);
  const share = await succeeds(mei.post(`folders/${top.id}/shares`, { userId: userId.member2, level: "editor" }), 201);
  const sub = await succeeds(noor.post("folders", { name: "Alps", parentId: top.id }), 201);
  const document = await succeeds(mei.post("documents", { title: "Budget", folderId: sub.id }), 201);
  return { mei, noor, top, share, sub: `folders/${sub.id}`, document: `documents/${document.id}` };
}

test("the owner of a folder above takes over what someone keeps below, even if it is locked", async ({
  as,
  office,
}) => {
  const { mei, noor, top, share, sub, document } = await nest(as);
  const { url } = await succeeds(noor.post(`${document}/links`, {}), 201);
  await succeeds(noor.patch(sub, { locked: true }));
  await succeeds(mei.delete(`folders/${top.id}/shares/${share.id}`), 204);
  expect(await succeeds(mei.get(`folders/${top.id}/access`))).toMatchObject({
    below: [{ userId: userId.member2, shareId: null, item: { kind: "folder", name: "Alps" } }],
    moreBelow: false,
  });

  expect(await succeeds(mei.patch(sub, { ownerId: userId.member }))).toMatchObject({ ownerId: userId.member });
  expect([await noor.status(sub), await noor.status(document), await noor.status(new URL(url).pathname)]).toEqual([
    404, 404, 404,
  ]);
  expect(await prisma().shareLink.count({ where: { makerId: userId.member2 } })).toBe(0);
  expect((await succeeds(mei.get(`folders/${top.id}/access`))).below).toEqual([]);
  expect(await office.events("q=folder.transfer")).toMatchObject([
    { before: { ownerId: userId.member2 }, after: { ownerId: userId.member } },
  ]);
});

test("only an owner or a lasting manager of every document changes an owner, and only to a member", async ({
  as,
  office,
}) => {
  const { mei, noor, top, sub, document } = await nest(as);
  const [viewer, admin] = [await as("viewer"), await as("admin")];
  const to = (persona) => ({ ownerId: userId[persona] });
  await succeeds(mei.post(`folders/${top.id}/shares`, { userId: userId.viewer, level: "manager" }), 201);
  await refused(403, () => viewer.patch(sub, to("viewer")));
  await refused(403, () => viewer.patch(document, { title: "Mine", ...to("viewer") }));
  await refused(403, () => noor.patch(`folders/${top.id}`, to("member2")));
  await office.lend("editor", "admin");
  const temporary = await as("editor");
  await refused(403, () => temporary.patch(sub, to("editor")));
  const stranger = await as("finance");
  await refused(404, () => stranger.patch(sub, to("finance")));
  await office.member("hr", { active: false });
  for (const ownerId of [userId.hr, userId.root, "nobody", null]) await refused(400, () => mei.patch(sub, { ownerId }));

  // A form may send the present owner back.
  await succeeds(viewer.patch(document, { title: "New", ...to("member") }));
  await succeeds(noor.patch(document, to("member2")));
  await succeeds(admin.patch(document, to("finance")));
  expect(await succeeds(stranger.patch(document, to("member")))).toMatchObject({
    ...to("member"),
    can: { update: false },
  });
});

test("the dialog and the confirmation say who keeps access below, and offer to take it over @any-database", async ({
  as,
  visit,
}) => {
  const { noor, top, sub } = await nest(as);
  await succeeds(noor.post(`${sub}/shares`, { teamId: teamId.backend, level: "viewer" }), 201);
  const page = await visit("member", `folders/${top.id}`);
  await button(page, "Share").click();
  const [above, below] = ["Who has access", "Who has access below"].map((name) =>
    page.getByRole("region", { name, exact: true }),
  );
  await expect(below.getByRole("listitem")).toHaveText([/^Noor \w+ owns Alps/, /^Backend can view Alps/]);

  await above.getByText("Change").click();
  await button(above, "Revoke").click();
  const question = page.getByRole("alertdialog", { name: "Revoke" });
  await expect(question).toContainText(/Noor \w+ owns Alps/);
  await button(question, "Take over").click();
  await expect(question).not.toContainText("owns Alps");
  await button(question, "Yes, revoke").click();
  await expect(above).not.toContainText("Noor");
  await confirm(below, "Revoke");
  await expect(below).toHaveCount(0);
  expect(await noor.status(sub)).toBe(404);
});

test("only a member can own something, so a superuser from outside isn't offered to take it over @any-database", async ({
  as,
}) => {
  const { top } = await nest(as);
  const dialogOf = async (persona) => (await (await as(persona)).get(`/o/acme/folders/${top.id}/shares`)).text;
  expect(await dialogOf("admin")).toContain("Take over");
  expect(await dialogOf("root")).toContain("Who has access below");
  expect(await dialogOf("root")).not.toContain("Take over");
});

test("links don't come back with a directory group", async ({ as, office, directory, signIn }) => {
  await office.newRole("librarian", ["document:manage:any"]);
  await succeeds((await as("owner")).post("group-mappings", { group: "librarians", role: "librarian" }), 201);
  const signInWith = async (...groups) => {
    directory.people.dana.groups = ["acme-staff", ...groups];
    return (await signIn("dana")).api;
  };
  const { url } = await succeeds(
    (await signInWith("librarians")).post(`documents/${documentId.checkout}/links`, {}),
    201,
  );
  const isOpen = async () => (await (await as("nobody")).status(new URL(url).pathname)) === 200;
  await signInWith("librarians", "acme-editors");
  expect(await isOpen()).toBe(true);
  await signInWith();
  await signInWith("librarians");
  expect(await isOpen()).toBe(false);
});

for (const hasTouch of [false, true]) {
  test(`a ${hasTouch ? "tap" : "click"} beside a confirmation only closes it @any-database`, async ({ as, visit }) => {
    const { id } = await succeeds(
      (await as("member2")).post("access-requests", { role: "finance", minutes: 30, reason: "Cover" }),
      201,
    );
    const page = await visit("admin", `access-requests/${id}`, { hasTouch });
    const { x, y } = await button(page, "Approve").boundingBox();
    await button(page, "Reject").click();
    const question = page.getByRole("alertdialog");
    await question.click({ position: { x: 4, y: 20 } });
    await expect(question).toBeVisible();
    const posts = [];
    page.on("request", (request) => request.method() === "POST" && posts.push(request));
    await (hasTouch ? page.touchscreen.tap(x + 5, y + 5) : page.mouse.click(x + 5, y + 5));
    await expect(question).toBeHidden();
    await go(page, `access-requests/${id}`);
    await expect(button(page, "Approve")).toBeVisible();
    expect(posts).toEqual([]);
  });
}

test("an expiry with a time of day is that moment, with or without an offset", async ({ as }) => {
  const lead = await as("lead");
  for (const [expiresAt, timeZone, expected] of [
    ["2099-01-02T00:00:00", undefined, "2099-01-02T00:00:00.000Z"],
    ["2099-01-02T00:00", "Asia/Tokyo", "2099-01-01T15:00:00.000Z"],
    [" 2099-01-02t00:00:00.000z ", "Asia/Tokyo", "2099-01-02T00:00:00.000Z"],
    ["2099-01-02 14:30:15.5", undefined, "2099-01-02T14:30:15.500Z"],
    ["2099-01-02", undefined, "2099-01-02T23:59:59.000Z"],
    ["2 October 2099", undefined, "2099-10-02T23:59:59.000Z"],
  ]) {
    const document = `documents/${documentId.checkout}`;
    const share = await succeeds(
      lead.post(`${document}/shares`, { userId: userId.hr, level: "viewer", expiresAt, timeZone }),
      201,
    );
    const made = await succeeds(lead.post(`${document}/links`, { expiresAt, timeZone }), 201);
    expect([share.expiresAt, made.expiresAt], expiresAt).toEqual([expected, expected]);
    await succeeds(lead.delete(`${document}/shares/${share.id}`), 204);
  }
});

test("the feedback form names everyone who can read it", async ({ as }) => {
  expect((await (await as("member")).get("/o/acme/feedback/new")).text).toContain(
    "HR and the platform’s superuser can read it",
  );
  const readers = [];
  for (const persona of ["hr", "root", "owner", "admin", "member"]) {
    if ((await (await as(persona)).status("feedback")) === 200) readers.push(persona);
  }
  expect(readers).toEqual(["hr", "root"]);
});
