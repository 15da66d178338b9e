import {
  button,
  expect,
  go,
  heading,
  postId,
  prisma,
  productId,
  refused,
  replay,
  roomId,
  succeeds,
  test,
  userId,
} from "../support";

const viewAs = (api, persona) => api.post(`members/${userId[persona]}/view-as`);

test("an admin browses as a member, under a banner, and then stops @browser", async ({ visit, office }) => {
  const page = await visit("admin", `admin/members/${userId.member}`);
  await button(page, "View as").click();
  await expect(page.getByRole("form", { name: "Viewing as someone" })).toContainText("Viewing as Mei Tanaka");
  expect((await go(page, "admin/roles")).status()).toBe(403);
  await button(page, "Stop viewing").click();
  await expect(heading(page, "Roles")).toBeVisible();

  const [refusal] = await office.events("kind=refusal");
  expect(refusal).toMatchObject({ action: "GET roles", actorName: "Adam Osei", asName: "Mei Tanaka" });
  expect((await office.events("kind=access")).slice(0, 2).map(({ action }) => action)).toEqual([
    "view-as.end",
    "view-as.start",
  ]);
});

test("it needs the permission, and a member whose access is within one's own", async ({ as }) => {
  const [admin, manager] = [await as("admin"), await as("manager")];
  await refused(403, () => viewAs(manager, "member"));
  await refused(403, () => viewAs(admin, "owner"));
  await refused(403, () => viewAs(admin, "suspended"));
  await refused(404, () => viewAs(admin, "globexMember"));
});

test("every write is refused, and no other organization of theirs is reachable", async ({ as }) => {
  const admin = await as("admin");
  await succeeds(viewAs(admin, "consultant"), 204);
  expect((await admin.get("me")).body).toMatchObject({ id: userId.consultant, roles: ["editor"] });
  const call = { params: { org: "acme", id: postId.welcome }, values: { title: "As her" } };
  expect((await refused(403, () => admin.patch(`posts/${postId.welcome}`, call.values))).rule).toBe("read-only view");
  await refused(403, () => replay(admin, "updatePost", call));
  await refused(403, () => admin.post("tokens", { name: "Hers", scopes: ["posts:read"] }));
  await refused(404, () => admin.get("/api/orgs/globex/products"));
  // A room that she is in and he is not.
  await refused(404, () => admin.get(`rooms/${roomId.launch}`));
});

test("the view ends with the permission, or with time", async ({ as, office }) => {
  const admin = await as("admin");
  const seenAs = async () => (await admin.get("me")).body.id;
  await succeeds(viewAs(admin, "member"), 204);
  await prisma().session.updateMany({
    where: { viewUserId: userId.member },
    data: { viewUntil: new Date(Date.now() - 1000) },
  });
  expect(await seenAs()).toBe(userId.admin);

  await succeeds(viewAs(admin, "member"), 204);
  expect(await seenAs()).toBe(userId.member);
  await office.member("admin", { denies: ["member:view-as"] });
  expect(await seenAs()).toBe(userId.admin);
  await office.member("admin", { denies: [] });
  expect(await seenAs()).toBe(userId.admin);
});

test("another organization's log does not learn who is being viewed", async ({ as }) => {
  const admin = await as("admin");
  await succeeds(viewAs(admin, "junior"), 204);
  await refused(404, () => admin.get("/api/orgs/globex/products"));
  const log = await (await as("globexOwner")).get("/api/orgs/globex/audit?kind=refusal");
  expect(log.body.items[0]).toMatchObject({ action: "GET products", actorId: userId.admin, asId: null, asName: null });
  expect((await (await as("globexOwner")).get("/api/orgs/globex/audit?q=Jonah")).body.items).toEqual([]);
});

test("a view tells someone's age only to a viewer who may read it @browser", async ({ office, visit }) => {
  await office.member("member2", { grants: ["member:view-as"] });
  await office.member("member", { accountIds: [], claims: [] });
  for (const [viewer, holds] of Object.entries({ admin: true, member2: false })) {
    const page = await visit(viewer, `admin/members/${userId.member}`);
    await button(page, "View as").click();
    await expect(page.getByRole("form", { name: "Viewing as someone" })).toBeVisible();
    await go(page, `products/${productId.knife}`);
    await expect(page.getByRole("region", { name: "Why?" })).toContainText(`aren't known to be 18 or older ${!holds}`);
  }
});
