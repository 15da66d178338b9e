import { fill } from "../access-matrix/requests";
import { sampleRecords } from "../access-matrix/samples";
import { readTable } from "../access-matrix/table";
import { button, documentId, expect, go, link, postId, test, userId } from "../support";
import { PASSWORD } from "../support/accounts";
import { sizes } from "../support/sweeps";
import { outOfKeyboardReach } from "./keyboard";
import { NARROW_DARK, WIDE_LIGHT, expectAccessible } from "./looks";

const LOOKS = [WIDE_LIGHT, NARROW_DARK];

const check = (page, where, looks = LOOKS) => expectAccessible(page, where, looks);

test.describe.configure({ mode: "parallel" });

const PARTS = {
  "outside an organization": /^(?!\/o\/)/,
  "of the back office": /^\/o\/(?!.*admin)/,
  "of administration": /admin/,
};

// CI runs axe in one look for each page, by turns, and `test:exhaustive` in the other.
const TURNS = Object.entries(PARTS).flatMap((part) => sizes(0, 1).map((turn) => [...part, ...turn]));

for (const [part, pattern, turn, tags] of TURNS) {
  test(`every page ${part} passes axe, works by keyboard, fits 375 px, keeps the console clean and calls no other site ${tags} @any-database`, async ({
    visit,
    as,
    baseURL,
  }) => {
    test.setTimeout(10 * 60_000);
    const samples = await sampleRecords(as);
    const [root, member] = [await visit("root", "/"), await visit("member", "/")];
    const origins = new Set();
    root.on("request", (request) => origins.add(new URL(request.url()).origin));
    const rows = readTable("page").filter((row) => pattern.test(row.name));
    for (const [at, { name, statuses }] of rows.entries()) {
      const [page, status] = statuses.root === 200 ? [root, 200] : [member, statuses.member];
      expect.soft((await go(page, fill(name, samples))).status(), name).toBe(status);
      await check(page, name, [LOOKS[(at + turn) % 2]]);
      expect.soft(await outOfKeyboardReach(page), `${name}, by keyboard`).toEqual([]);
    }
    expect([...origins]).toEqual([baseURL]);
  });
}

test("so do a refusal, X-ray, a failed form, a preview, a dialog and the menus @slow @any-database", async ({
  visit,
}) => {
  test.slow();
  const member = await visit("member", `posts/${postId.styleGuide}/edit`);
  await check(member, "a refusal");
  await go(member, `people/${userId.member}`);
  await member.getByRole("switch", { name: "X-ray" }).click();
  await member.getByRole("note", { name: "Hidden: Editing job title" }).waitFor();
  await check(member, "X-ray");

  const admin = await visit("admin", "/o/acme/products/new");
  await button(admin, "Create product").click();
  await admin.getByText("Nothing was saved").waitFor();
  await check(admin, "a failed form");
  await go(admin, `admin/members/${userId.member}`);
  await admin.getByRole("checkbox", { name: "Manager" }).check();
  await button(admin, "What if?").click();
  await admin.getByRole("region", { name: "What would change" }).waitFor();
  await check(admin, "a preview");
  await admin.getByRole("button", { name: "Switch persona" }).click();
  await check(admin, "the persona menu");
  await go(admin, `documents/${documentId.checkout}`);
  await button(admin, "Share").click();
  await admin.getByText("To a team").click();
  await check(admin, "the share dialog");
  const hugo = await visit("hooliOwner", "/o/hooli/admin/invitations");
  await hugo.request.delete("/api/orgs/hooli/step-up");
  await hugo.getByLabel("Email").fill("new@hooli.test");
  await button(hugo, "Create link").click();
  await button(hugo, "Confirm and continue").waitFor();
  await check(hugo, "step-up");
  await check(await visit("freelancer", "/o/hooli/access-requests"), "a temporary role");
  await check(await visit("initechOwner", "/o/initech/admin/roles"), "a feature that the plan lacks");
  await check(await visit("globexOwner", "/o/globex"), "another brand");
});

test("so do the forms that only exist outside the demo @slow @any-database", async ({ launch, visit }) => {
  const { url } = await launch({ KEYWARD_DEMO: "0" });
  const page = await visit("nobody", `${url}/sign-up`);
  await check(page, "/sign-up");
  expect.soft(await outOfKeyboardReach(page), "/sign-up, by keyboard").toEqual([]);
  await page.getByLabel("Name").fill("Ines");
  await page.getByLabel("Email").fill("ines@example.test");
  await page.getByLabel("Password").fill(PASSWORD);
  await button(page, "Create account").click();
  await link(page, "Create an organization").waitFor();

  expect((await go(page, `${url}/organizations/new`)).status()).toBe(200);
  await check(page, "/organizations/new");
  expect.soft(await outOfKeyboardReach(page), "/organizations/new, by keyboard").toEqual([]);
});
