import { v7 as uuid } from "uuid";
import { client, expect, orgId, prisma, refused, succeeds, test, userId } from "../support";

const MEMBER = `members/${userId.member2}`;
const numbered = (count, make) => Array.from({ length: count }, (_, at) => make(at));
const idsOf = (items) => items.map(({ id }) => id).sort();

/** Gives a member 200 roles, of which only the last holds `permission`, and all but one of 5,001 new accounts. */
async function enlarge(owner, permission) {
  const row = (at) => ({ id: uuid(), orgId: orgId.acme, name: `Number ${at}`, search: `NUMBER ${at}` });
  const accounts = numbered(5001, row);
  const roles = numbered(200, (at) => ({
    ...row(at),
    key: `role-${at}`,
    permissions: at === 199 ? permission : "product:view",
  }));
  await prisma().account.createMany({ data: accounts });
  await prisma().role.createMany({ data: roles });

  const [withheld] = accounts.splice(2500, 1);
  const given = { accountIds: idsOf(accounts), roles: roles.map(({ key }) => key).sort() };
  await succeeds(owner.patch(MEMBER, given));
  return { ...given, withheld: withheld.id };
}

test("a person with 5,000 account grants and 200 roles reaches exactly what those give", async ({ as }) => {
  const [owner, member] = [await as("owner"), await as("member2")];
  const { accountIds, roles, withheld } = await enlarge(owner, "audit:view");
  const statement = { date: "2026-01-15", description: "Opening balance", amountCents: 100 };
  for (const id of [accountIds[0], withheld]) await succeeds(owner.post(`accounts/${id}/statements`, statement), 201);

  expect(await succeeds(member.get("me"))).toMatchObject({ roles, permissions: ["audit:view", "product:view"] });
  expect([await member.status("audit"), await member.status("roles")]).toEqual([200, 403]);
  expect(idsOf(await member.all("accounts?limit=100"))).toEqual(accountIds);
  expect((await member.all("accounts?q=number 4999")).map(({ name }) => name)).toEqual(["Number 4999"]);
  expect(await member.all(`accounts/${accountIds[0]}/statements`)).toMatchObject([statement]);
  expect(await member.status(`/o/acme/accounts/${accountIds[0]}/statements`)).toBe(200);
  for (const path of [`accounts/${withheld}`, `accounts/${withheld}/statements`, `/o/acme/accounts/${withheld}`]) {
    expect(await member.status(path), path).toBe(404);
  }

  const { token } = await succeeds(member.post("tokens", { name: "Sync", scopes: ["accounts:read"] }), 201);
  const program = client(member.base, { authorization: `Bearer ${token}` });
  expect(await program.status(`accounts/${accountIds[0]}`)).toBe(200);
  expect(await program.status(`accounts/${withheld}`)).toBe(404);

  const { people } = await succeeds(owner.post(`access/what-if/${MEMBER}`, { accountIds: [] }));
  expect(people[0].records).toContainEqual({ type: "account", action: "view", before: 5000, after: 0 });
  await succeeds(owner.post(`${MEMBER}/view-as`, {}), 204);
  expect(idsOf((await succeeds(owner.get("accounts"))).items)).toEqual(accountIds.slice(-25));
});

test("they can pass on all 5,000 accounts, and not one more", async ({ as }) => {
  const [owner, member] = [await as("owner"), await as("member2")];
  const { accountIds, withheld } = await enlarge(owner, "member:manage");
  const viewer = `members/${userId.viewer}`;
  await succeeds(owner.patch(viewer, { roles: [] }));

  await refused(403, () => member.patch(viewer, { accountIds: [...accountIds, withheld] }));
  expect((await succeeds(member.patch(viewer, { accountIds }))).accountIds.sort()).toEqual(accountIds);
});

test("saving their page keeps every grant, though its picker lists only some accounts @slow @any-database", async ({
  as,
  visit,
}) => {
  const owner = await as("owner");
  const { accountIds, roles } = await enlarge(owner, "audit:view");

  const page = await visit("owner", `admin/${MEMBER}`);
  // Finding by role or label would weigh each of five thousand boxes.
  await page.locator("summary", { hasText: "Choose personal denies" }).click();
  await page.locator('[name=denies][value="audit:view"]').check();
  await page.locator("button", { hasText: /^Save$/ }).click();
  await expect.poll(async () => (await owner.get(MEMBER)).body.denies, { timeout: 60_000 }).toEqual(["audit:view"]);

  const saved = await succeeds(owner.get(MEMBER));
  expect([saved.accountIds.sort(), saved.roles.sort()]).toEqual([accountIds, roles]);
});
