import { v7 as uuid } from "uuid";
import {
  accessRequestId,
  button,
  confirm,
  documentId,
  expect,
  folderId,
  go,
  heading,
  link,
  orderId,
  orgId,
  prisma,
  productId,
  refused,
  succeeds,
  teamId,
  test,
  userId,
} from "../support";
import { readPage } from "../support/pages";

const alertOf = (page) => page.getByRole("main").getByRole("alert");

test("a member's page leads to their history, with what reached them through a team @any-database", async ({
  visit,
  office,
}) => {
  await office.team(teamId.engineering, { roles: ["developer", "hr"] });
  const page = await visit("admin", "admin/members");
  await expect(page.getByRole("row", { name: "Ben Adler" })).toContainText(/Developer \(team\)/);
  await link(page, "Ben Adler").click();
  await link(page, "History").click();
  await expect(page.getByRole("row").nth(1)).toContainText(
    /Olivia Hart gave the team Engineering the HR role.*This affects Ben Adler/,
  );
  await expect(page.getByLabel("About").locator(":checked")).toHaveText("Ben Adler");
  await expect(link(page, "Download CSV")).toHaveAttribute("href", new RegExp(`personId=${userId.engineer}`));
});

test("the menu gains and loses a section as its person moves between pages @any-database", async ({
  visit,
  office,
}) => {
  const page = await visit("member", "posts");
  const menu = page.getByRole("navigation", { name: "Main" });
  await office.member("member", { grants: ["audit:view"] });
  await link(menu, "Orders").click();
  await expect(link(menu, "Audit log")).toBeVisible();
  await office.rule("GET teams", ["owner"]);
  await link(menu, "Posts").click();
  await expect(link(menu, "Teams")).toHaveCount(0);
});

test("what has expired, has ended or is switched off says so @any-database", async ({ as, office }) => {
  const [owner, admin, mei] = [await as("owner"), await as("admin"), await as("member")];
  const invite = async (api, email) => (await succeeds(api.post("invitations", { email, roles: ["finance"] }), 201)).id;
  const [old] = [
    await invite(owner, "old@example.test"),
    await invite(owner, "new@example.test"),
    await invite(admin, "adams@example.test"),
  ];
  const { id } = await succeeds(mei.post("tokens", { name: "Old feed", scopes: ["posts:read"] }), 201);
  await succeeds(admin.post("tokens", { name: "Adam's feed", scopes: ["posts:read"] }), 201);
  await prisma().invitation.update({ where: { id: old }, data: { expiresAt: new Date(0) } });
  await prisma().token.update({ where: { id }, data: { expiresAt: new Date(0) } });
  await prisma().shareLink.updateMany({ data: { expiresAt: new Date(0) } });
  for (const persona of ["admin", "viewer"]) await office.member(persona, { active: false });
  await office.role("finance", { active: false });

  const invitations = await readPage(owner, "admin/invitations");
  expect(["old@", "new@", "adams@"].map((email) => /expired|pending|lapsed/.exec(invitations.row(email))[0])).toEqual([
    "expired",
    "pending",
    "lapsed",
  ]);
  expect(invitations.row("new@")).toMatch(/Finance \(switched off\).*sent/);
  const tokens = await readPage(owner, "admin/tokens");
  expect([tokens.row("Old feed"), tokens.row("Adam's feed")]).toEqual([
    expect.stringContaining("expired"),
    expect.stringContaining("suspended"),
  ]);
  expect((await readPage(mei, `documents/${documentId.prices}/links`)).row("For clubs")).toContain("expired");
  expect((await readPage(owner, `admin/members/${userId.suspended}`)).text).toMatch(
    /so they have no access.*Permission, not in effect/,
  );
  expect((await readPage(mei, `documents/${documentId.prices}/shares`)).row("Victor")).toContain("suspended");
  expect((await readPage(owner, "people")).row("Sven")).toContain("suspended");
  expect((await readPage(owner, "admin/members")).row("Farid Aziz")).toContain("Finance (switched off)");

  const request = `access-requests/${accessRequestId.invoices}`;
  expect((await readPage(owner, request)).text).toContain("This role is switched off");
  expect(await refused(409, () => owner.post(`${request}/approve`))).toMatchObject({ rule: "switched off" });
});

test("two links differ, and one that is revoked is no longer offered to copy @any-database", async ({ visit, as }) => {
  const mei = await as("member");
  const { url } = await succeeds(mei.post(`documents/${documentId.prices}/links`, {}), 201);
  const page = await visit("member", `documents/${documentId.prices}/links`);
  await page.getByText("New link").click();
  await page.getByLabel("What it is for").fill("Ridgeline");
  await button(page, "Make a link").click();
  const secret = page.getByRole("status").getByRole("code");
  const ending = (await secret.innerText()).slice(-4);

  await confirm(page.getByRole("listitem").filter({ hasText: `ends in ${url.slice(-4)}` }), "Revoke");
  await expect(page.getByRole("listitem")).toHaveText([new RegExp(`^Ridgeline.?ends in ${ending}`), /^For clubs/]);
  await expect(secret).toBeVisible();
  await confirm(page.getByRole("listitem").first(), "Revoke");
  await expect(secret).toHaveCount(0);
});

test("an order and a request say who decided them @any-database", async ({ as }) => {
  const mei = await as("member");
  await succeeds((await as("admin")).post(`orders/${orderId.memberPending}/reject`));
  expect((await readPage(mei, `orders/${orderId.memberPending}`)).text).toContain("Rejected by Adam Osei");
  expect((await readPage(mei, `orders/${orderId.memberApproved}`)).text).toContain("Approved by Mara Lindqvist");
  expect((await readPage(await as("junior"), `access-requests/${accessRequestId.salaries}`)).text).toContain(
    "Rejected by Olivia Hart",
  );
  expect((await readPage(await as("supervisor"), `access-requests/${accessRequestId.stocktake}`)).text).toContain(
    "Approved by Adam Osei",
  );
});

test("an approver is told what became of the product, even with the page already open @any-database", async ({
  visit,
  as,
}) => {
  const admin = await as("admin");
  const page = await visit("manager", `orders/${orderId.member2Pending}`);
  await succeeds(admin.delete(`products/${productId.saw}`), 204);
  await button(page, "Approve").click();
  await expect(page.getByRole("note")).toContainText("its product has been deleted");
  expect((await succeeds(admin.get(`orders/${orderId.member2Pending}`))).status).toBe("pending");

  await succeeds(admin.patch(`products/${productId.socks}`, { ageRestricted: true }));
  await go(page, `orders/${orderId.juniorPending}`);
  await expect(page.getByRole("note")).toContainText(/has been marked 18\+.*isn't known to be 18 or older/);
  await expect(button(page, "Approve")).toHaveCount(0);
});

test("nothing is ordered until a product is chosen, nor at a price that wasn't shown", async ({ visit, as }) => {
  const row = { orgId: orgId.acme, creatorId: userId.manager, priceCents: 100 };
  await prisma().product.createMany({
    data: Array.from({ length: 120 }, (_, at) => ({ ...row, id: uuid(), name: `Bolt ${at}`, search: `BOLT ${at}` })),
  });
  const orders = () => prisma().order.findMany({ where: { placedById: userId.editor, status: "pending" } });
  const page = await visit("editor", "orders/new");
  const menu = page.getByRole("combobox", { name: "Product" });
  await page.getByLabel("Search the choices").fill("tent trail");
  await expect(menu.locator("option", { hasText: "Trail tent" })).toHaveCount(1);
  await button(page, "Place order").click();
  await expect(menu).toHaveAccessibleDescription("Required.");

  await menu.selectOption(productId.tent);
  await page.getByLabel("Search the choices").fill("");
  await page.waitForLoadState("networkidle");
  await succeeds((await as("manager")).patch(`products/${productId.tent}`, { priceCents: 29_900 }));
  await button(page, "Place order").click();
  await expect(alertOf(page)).toContainText("now costs $299.00, not $249.00");
  await expect(menu.locator(":checked")).toHaveText("Trail tent, two-person ($299.00)");
  expect(await orders()).toEqual([]);
  await button(page, "Place order").click();
  await expect(heading(page, "1 × Trail tent")).toBeVisible();
  expect(await orders()).toMatchObject([{ priceCents: 29_900 }]);
});

test("the price is checked without JavaScript too @any-database", async ({ visit, as }) => {
  const page = await visit("editor", "orders/new", { javaScriptEnabled: false });
  await page.getByLabel("Product").selectOption(productId.saw);
  await succeeds((await as("manager")).patch(`products/${productId.saw}`, { priceCents: 2600 }));
  await button(page, "Place order").click();
  await expect(alertOf(page)).toContainText("now costs $26.00, not $24.50");
});

test("a new role is in view in the matrix @any-database", async ({ visit }) => {
  const page = await visit("admin", "admin/roles/new");
  await page.getByLabel("Name").fill("Night shift");
  await page.getByLabel("Key", { exact: true }).fill("night");
  await button(page, "Create role").click();
  await expect(page.getByRole("status")).toContainText("Created Night shift");
  await expect(page.getByRole("columnheader", { name: "Night shift" })).toBeInViewport();
});

test("a folder's search looks below it and says where each match is, and a folder under a hidden one is listed @any-database", async ({
  as,
}) => {
  const found = await readPage(await as("lead"), `folders/${folderId.plans}?q=rebuild`);
  expect(found.row("Checkout rebuild")).toContain("In Plans / Roadmap / Checkout");
  const top = await readPage(await as("intern"), "documents");
  expect(top.main.querySelector("[aria-label=Folders]").text).toContain("Checkout");
  expect(top.text).not.toMatch(/Plans|Roadmap/);
});
