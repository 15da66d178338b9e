import {
  button,
  confirm,
  documentId,
  expect,
  folderId,
  go,
  heading,
  prisma,
  refused,
  succeeds,
  teamId,
  test,
  userId,
} from "../support";

const CHECKOUT = `documents/${documentId.checkout}`;

async function makeLink(api, body = {}) {
  const { id, url } = await succeeds(api.post(`${CHECKOUT}/links`, body), 201);
  return { id, path: new URL(url).pathname };
}

test("a manager's link lets anyone read one document, until it is revoked or expires", async ({ as, office }) => {
  const [lead, engineer, nobody] = [await as("lead"), await as("engineer"), await as("nobody")];
  await refused(403, () => engineer.post(`${CHECKOUT}/links`, {}));
  await refused(400, () => lead.post(`${CHECKOUT}/links`, { expiresAt: "2020-01-01" }));
  const [lasting, brief] = [await makeLink(lead), await makeLink(lead, { expiresAt: "2099-01-01" })];

  const { text, headers } = await nobody.get(lasting.path);
  expect(text).toContain("One page in place of four");
  expect(text).not.toMatch(/Roadmap|Plans|Hiring plan/);
  expect(headers.get("cache-control")).toContain("no-store");
  await refused(401, () => nobody.get(CHECKOUT));
  const secret = lasting.path.split("/").at(-1);
  const kept = [await lead.all(`${CHECKOUT}/links`), await office.events(), await prisma().shareLink.findMany()];
  expect(JSON.stringify(kept)).not.toContain(secret);

  await refused(403, () => engineer.delete(`${CHECKOUT}/links/${lasting.id}`));
  await refused(404, () => lead.delete(`documents/${documentId.hiring}/links/${lasting.id}`));
  await succeeds(lead.delete(`${CHECKOUT}/links/${lasting.id}`), 204);
  expect([await nobody.status(lasting.path), await nobody.status(brief.path)]).toEqual([404, 200]);
  await prisma().shareLink.update({ where: { id: brief.id }, data: { expiresAt: new Date(Date.now() - 1) } });
  expect([await nobody.status(brief.path), await nobody.status("/shared/never-made")]).toEqual([404, 404]);
});

test("a link ends for good when its maker stops being a manager, in whatever way", async ({ as, office }) => {
  const [owner, engineer, nobody] = [await as("owner"), await as("engineer"), await as("nobody")];
  const shares = await owner.all(`folders/${folderId.plans}/shares`);
  const share = `folders/${folderId.plans}/shares/${shares.find((one) => one.teamId).id}`;
  await succeeds(owner.patch(share, { level: "manager" }));
  await office.newRole("archivist", ["document:manage:any"]);
  await office.member("viewer", { roles: ["archivist"] });

  for (const [maker, path, away, back] of [
    [engineer, share, { level: "editor" }, { level: "manager" }],
    [engineer, `folders/${folderId.roadmap}`, { parentId: null }, { parentId: folderId.plans }],
    [engineer, CHECKOUT, { folderId: null }, { folderId: folderId.checkout }],
    [engineer, `teams/${teamId.backend}`, { parentId: null }, { parentId: teamId.engineering }],
    [engineer, `members/${userId.engineer}`, { active: false }, { active: true }],
    [await as("viewer"), `roles/${await office.roleId("archivist")}`, { active: false }, { active: true }],
  ]) {
    const link = await makeLink(maker);
    await succeeds(owner.patch(path, back));
    expect(await nobody.status(link.path), path).toBe(200);
    await succeeds(owner.patch(path, away));
    await succeeds(owner.patch(path, back));
    expect(await nobody.status(link.path), path).toBe(404);
  }

  // The check at each use does not depend on that tidying up.
  const link = await makeLink(engineer);
  await prisma().teamMember.deleteMany({ where: { userId: userId.engineer } });
  expect(await nobody.status(link.path)).toBe(404);
});

test("a link is no way round a token's scopes or a route rule", async ({ as, office }) => {
  const [lead, nobody] = [await as("lead"), await as("nobody")];
  const { token } = await succeeds(lead.post("tokens", { name: "Writer", scopes: ["documents:write"] }), 201);
  const made = () => nobody.post(`${CHECKOUT}/links`, {}, { authorization: `Bearer ${token}` });
  expect(await refused(403, made)).toMatchObject({ rule: "token scope" });

  const link = await makeLink(lead);
  await office.rule("GET documents/[id]", ["admin"]);
  expect(await refused(403, () => lead.post(`${CHECKOUT}/links`, {}))).toMatchObject({ rule: "route rule" });
  expect(await nobody.status(link.path)).toBe(404);
});

test("the share dialog makes a link, shows it once, and revokes it @browser", async ({ visit }) => {
  const page = await visit("lead", CHECKOUT);
  await button(page, "Share").click();
  const links = page.getByRole("region", { name: "Links" });
  await links.getByText("New link").click();
  await links.getByLabel("Last day").fill("25 March 2099");
  await button(links, "Make a link").click();
  const url = await links.getByRole("status").locator("code").innerText();
  await expect(links.getByRole("listitem")).toContainText("Expires 25 Mar 2099");

  const visitor = await visit("nobody", url);
  await expect(heading(visitor, "Checkout rebuild")).toBeVisible();
  await confirm(links, "Revoke");
  await expect(links).toContainText("There are no links.");
  expect((await go(visitor, url)).status()).toBe(404);
});
