import {
  button,
  documentId,
  expect,
  expectStatuses,
  folderId,
  go,
  heading,
  idsIn,
  idsOf,
  link,
  refused,
  succeeds,
  test,
  userId,
} from "../support";

const [CHECKOUT, CONDUCT] = [`documents/${documentId.checkout}`, `documents/${documentId.conduct}`];
const folder = (name) => `folders/${folderId[name]}`;

test("the highest level from any folder above applies, and nothing flows up", async ({ as }) => {
  const [lead, engineer, intern] = [await as("lead"), await as("engineer"), await as("intern")];
  await succeeds(lead.post(`${CHECKOUT}/shares`, { userId: userId.engineer, level: "viewer" }), 201);
  await succeeds(engineer.patch(CHECKOUT, { body: "An editor of Plans" }));
  await refused(403, () => intern.patch(CHECKOUT, { body: "A viewer of Checkout" }));
  await refused(404, () => intern.get(folder("roadmap")));
  expect(await idsIn(intern, "folders")).toEqual(idsOf(folderId, "handbook signed signedThisYear checkout"));
  expect(await idsIn(intern, "folders?parentId=null")).toEqual([folderId.handbook]);
  expect(await idsIn(intern, "folders?shared=true")).toEqual(idsOf(folderId, "handbook checkout"));
  expect(await idsIn(intern, `documents?folderId=${folderId.checkout}`)).toEqual([documentId.checkout]);
  expect(await idsIn(intern, `documents?folderId=${folderId.plans}`)).toEqual([]);

  // Lena owns the folder, so she manages what others put in it.
  const { id } = await succeeds(engineer.post("documents", { title: "Notes", folderId: folderId.roadmap }), 201);
  await succeeds(lead.delete(`documents/${id}`), 204);
  const manager = await as("manager");
  await refused(403, () => manager.post("folders", { name: "Mine", parentId: folderId.roadmap }));
});

test("a move needs a manager of the item and an editor at the destination, and applies at once", async ({
  as,
  office,
}) => {
  const [lead, engineer, member] = [await as("lead"), await as("engineer"), await as("member")];
  await refused(403, () => engineer.patch(folder("checkout"), { parentId: null }));
  await refused(403, () => lead.patch(folder("roadmap"), { parentId: folderId.handbook }));
  // A folder that she cannot view is refused like one that does not exist.
  const [hidden, absent] = [folderId.board, folderId.board.replace(/.$/, "f")].map(
    (parentId) => () => lead.patch(folder("roadmap"), { parentId }),
  );
  expect(await refused(400, hidden)).toEqual(await refused(400, absent));
  await refused(400, () => lead.patch(CHECKOUT, { folderId: folderId.recipes }));

  await succeeds(member.post(`${folder("ideas")}/shares`, { userId: userId.lead, level: "editor" }), 201);
  await succeeds(lead.patch(folder("roadmap"), { parentId: folderId.ideas }));
  await expectStatuses(as, CHECKOUT, { engineer: 404, manager: 404, member: 200, intern: 200 });
  expect(await idsIn(member, "documents")).toContain(documentId.checkout);
  expect((await office.events("kind=access"))[0]).toMatchObject({
    action: "folder.move",
    before: { parentId: folderId.plans },
    after: { parentId: folderId.ideas },
  });

  // Mei manages it only through her folder, and may still move it out of her own reach.
  expect(await succeeds(member.patch(CHECKOUT, { folderId: null }))).toHaveProperty("warning");
  await refused(404, () => member.get(CHECKOUT));
});

test("a lock stops everyone at any depth, and sharing and unlocking still work", async ({ as }) => {
  for (const persona of ["hr", "owner", "root"]) {
    const api = await as(persona);
    for (const request of [
      () => api.patch(CONDUCT, { body: "Changed" }),
      () => api.patch(CONDUCT, { folderId: null }),
      () => api.delete(CONDUCT),
      () => api.post("documents", { title: "New", folderId: folderId.signedThisYear }),
      () => api.post("folders", { name: "New", parentId: folderId.signedThisYear }),
      () => api.patch(`documents/${documentId.welcome}`, { folderId: folderId.signedThisYear }),
      () => api.patch(folder("signedThisYear"), { parentId: null }),
      () => api.patch(folder("signed"), { name: "Changed" }),
    ]) {
      expect(await refused(409, request), persona).toMatchObject({ rule: "locked" });
    }
  }
  const [hr, member] = [await as("hr"), await as("member")];
  await refused(403, () => member.patch(CONDUCT, { body: "Changed" }));
  await succeeds(hr.post(`${folder("signed")}/shares`, { userId: userId.member, level: "editor" }), 201);
  await refused(403, () => member.patch(folder("signed"), { locked: false }));
  await succeeds(hr.patch(folder("signed"), { locked: false, name: "Being revised" }));
  await succeeds(member.patch(CONDUCT, { body: "Changed" }));
  expect(await succeeds(hr.patch(folder("signed"), { locked: true, name: "Signed" }))).toMatchObject({
    name: "Signed",
  });
  await refused(412, () => hr.patch(folder("signed"), { locked: false }, { "if-match": '"1"' }));
});

test("a folder with contents is not deleted", async ({ as }) => {
  const lead = await as("lead");
  for (const name of ["roadmap", "checkout"]) {
    expect(await refused(409, () => lead.delete(folder(name)))).toMatchObject({ rule: "not empty" });
  }
  for (const path of [CHECKOUT, folder("checkout"), folder("roadmap")]) await succeeds(lead.delete(path), 204);
});

test("the name of a folder that one may not view shows nowhere", async ({ as, office }) => {
  await office.member("member", { grants: ["access:inspect", "audit:view"] });
  const [owner, member] = [await as("owner"), await as("member")];
  await succeeds(owner.post(`${folder("takeover")}/shares`, { userId: userId.finance, level: "editor" }), 201);
  await succeeds(owner.patch(folder("takeover"), { parentId: null }));
  const document = `documents/${documentId.questionnaire}`;
  const question = `type=document&recordId=${documentId.questionnaire}&action=update&personId=${userId.finance}`;
  const pages = [document, `${document}/edit`, `${document}/shares`, "documents", "documents?shared=true", "folders"];
  const paths = [
    ...[...pages, `admin/access?${question}`, "admin/audit", "choices/destinations"].map((path) => `/o/acme/${path}`),
    `/o/acme/documents/new?folderId=${folderId.takeover}`,
    ...[document, `${document}/access`, "folders?q=northpeak", `access/decision?${question}`, "audit"],
  ];
  for (const locked of [false, true]) {
    await succeeds(owner.patch(folder("takeover"), { locked }));
    for (const path of paths) {
      const { status, text } = await member.get(path);
      expect(status, path).toBe(locked && path.endsWith("/edit") ? 409 : 200);
      expect(text, path).not.toMatch(/Northpeak takeover|Board papers/);
    }
  }
  expect((await succeeds(member.get(`access/decision?${question}`))).explanation.paths).toEqual([
    "You can edit a folder above this document, which is shared with you.",
    "There is a lock on a folder above this document.",
  ]);
  expect((await owner.get(`/o/acme/${document}`)).text).toContain("Northpeak takeover");
});

test("who-can, what-if and AuthZEN follow the tree", async ({ as }) => {
  const admin = await as("admin");
  const readers = idsOf(userId, "owner admin lead engineer intern manager");
  expect(await idsIn(admin, `access/who-can?type=document&recordId=${documentId.checkout}`)).toEqual(readers);

  const [action, resource] = [{ name: "view" }, { type: "document", id: documentId.checkout }];
  const found = await succeeds(admin.post("access/v1/search/subject", { subject: { type: "user" }, action, resource }));
  expect(found.results.map(({ id }) => id).sort()).toEqual(readers);
  const may = async (persona, name, about = resource) => {
    const question = { subject: { type: "user", id: userId[persona] }, action: { name }, resource: about };
    return (await succeeds(admin.post("access/v1/evaluation", question))).decision;
  };
  expect([await may("engineer", "update"), await may("engineer", "share"), await may("intern", "update")]).toEqual([
    true,
    false,
    false,
  ]);
  const fresh = { type: "folder", id: "new" };
  expect([await may("engineer", "create", fresh), await may("intern", "create", fresh)]).toEqual([true, false]);
  const inHandbook = { type: "document", id: documentId.welcome };
  expect([await may("engineer", "create"), await may("engineer", "create", inHandbook)]).toEqual([true, false]);

  const preview = await refused(200, () => admin.post(`access/what-if/${folder("roadmap")}`, { parentId: null }));
  expect(preview.people.map(({ name }) => name)).toEqual(["Mara Lindqvist", "Ben Adler"]);
  expect(preview.people[1].records).toContainEqual({ type: "document", action: "update", before: 2, after: 1 });
});

test("pages show breadcrumbs and the path behind each decision, and make, move and lock @browser", async ({
  visit,
}) => {
  const page = await visit("engineer", CHECKOUT);
  const breadcrumbs = (one) => one.getByRole("navigation", { name: "Breadcrumbs" });
  await expect(breadcrumbs(page)).toHaveText("DocumentsPlansRoadmapCheckout");
  await expect(breadcrumbs(await visit("intern", CHECKOUT))).toHaveText("DocumentsCheckout");
  const why = page
    .getByRole("region", { name: "Why?" })
    .locator("details")
    .filter({ hasText: /^update/ });
  await why.getByText("update", { exact: true }).click();
  await expect(why.getByText("You are in Backend, which is part of Engineering, which can edit Plans.")).toBeVisible();

  await link(breadcrumbs(page), "Roadmap").click();
  await link(page, "New folder").click();
  await page.getByLabel("Name").fill("Search");
  await expect(page.getByLabel("In folder")).not.toContainText("Handbook");
  await button(page, "Create folder").click();
  await expect(breadcrumbs(page)).toHaveText("DocumentsPlansRoadmap");
  await link(page, "Rename or move").click();
  await expect(page.getByLabel("In folder")).not.toContainText("Search");
  await page.getByLabel("In folder").selectOption({ label: "Plans" });
  await button(page, "Save").click();
  await expect(breadcrumbs(page)).toHaveText("DocumentsPlans");
  const made = page.url();

  await link(page, "New document").click();
  await page.getByLabel("Title").fill("Ranking");
  await button(page, "Create document").click();
  await expect(heading(page, "Ranking")).toBeVisible();
  await go(page, made);
  await button(page, "Lock").click();
  await expect(button(page, "Unlock")).toBeVisible();
  await expect(link(page, "New document")).toHaveCount(0);
  await expect(link(page, "Edit")).toHaveCount(0);
});
