import { execFileSync } from "node:child_process";
import { deflateSync } from "node:zlib";
import { playgroundExamples } from "@/scripts/in-your-app/write-playground";
import { ROOT, inPackage } from "@/scripts/paths";
import { watchChanges } from "@/test/database";
import { button, expect, go, link, test } from "../support";
import { NARROW_DARK, NARROW_LIGHT, WIDE_DARK, WIDE_LIGHT, expectAccessible } from "./looks";

const EXAMPLES = playgroundExamples();
const POSTS = EXAMPLES.find(({ id }) => id === "owner-only");
const CLIPBOARD = { permissions: ["clipboard-read", "clipboard-write"] };

const tableOf = (page) => page.getByRole("region", { name: "Access table" });
const cell = (page, name) => tableOf(page).getByRole("button", { name: `${name}:` });
const editor = (page, name) => page.getByRole("textbox", { name });
const errorOn = (page) => page.getByRole("status", { name: "Error" });
const settled = (page) => expect(tableOf(page)).toHaveAttribute("aria-busy", "false");

const linkWith = (policy) =>
  `/playground#example=owner-only&code=${deflateSync(JSON.stringify({ ...POSTS.code, policy })).toString("base64url")}`;

async function copy(page, label) {
  await button(page, `Copy ${label}`).click();
  await expect(button(page, `Copied ${label}`)).toBeVisible();
  return page.evaluate(() => navigator.clipboard.readText());
}

test("from a recipe, a visitor changes a rule by keyboard and offline, and leaves with it @any-database", async ({
  visit,
}) => {
  const page = await visit("nobody", "/patterns/owner-only", CLIPBOARD);
  await link(page, "Open it in the playground").click();
  await expect(cell(page, "bob, delete, alice's post")).toHaveText(/: no$/);

  await page.context().setOffline(true);
  await button(page, "Schema").focus();
  for (const key of ["Tab", "Control+End", "ArrowUp", "ArrowUp", "End", "Enter"]) await page.keyboard.press(key);
  await page.keyboard.type('allow("delete", "anyone", post.publishd.is(true)),');
  await expect(errorOn(page)).toContainText('Policy, line 13:There is no field "publishd"');
  await expect(page.locator(".cm-lintRange-error").first()).toBeVisible();
  await expect(button(page, "Copy the test")).toBeDisabled();
  for (let step = 0; step < "d.is(true)),".length; step += 1) await page.keyboard.press("ArrowLeft");
  await page.keyboard.type("e");

  await expect(cell(page, "bob, delete, alice's post")).toHaveText(/: yes widened$/);
  await expect(cell(page, "bob, delete, alice's draft")).toHaveText(/: no$/);
  await expect(page.getByRole("status", { name: "Changes" })).toContainText(`+ visitor can now delete "alice's post"`);

  // Tab leaves the editor, for the first caller.
  for (const key of ["Tab", "Enter"]) await page.keyboard.press(key);
  await expect(page.getByRole("dialog")).toContainText('"authorId": {\n "equals": "alice"');
  await page.keyboard.press("Escape");
  await cell(page, "bob, update, alice's post").press("Enter");
  await expect(page.getByRole("dialog")).toContainText("You can't update this post because you aren't its author.");
  await expect(page.getByRole("dialog")).toContainText("its author is you false");
  await page.keyboard.press("Escape");
  await expect(cell(page, "bob, update, alice's post")).toBeFocused();

  expect(await copy(page, "the policy")).toContain('  allow("delete", "anyone", post.published.is(true)),\n]);');
  expect(await copy(page, "the test")).toContain("      bob: view, delete\n");
  const address = await copy(page, "the link");

  await page.getByLabel("Example").selectOption("sharing");
  await expect(cell(page, "bob, update, alice's plan")).toHaveText(/yes only text$/);
  await page.goBack();
  await expect(cell(page, "bob, delete, alice's post")).toHaveText(/: yes widened$/);

  const other = await visit("nobody", address);
  await expect(cell(other, "bob, delete, alice's post")).toHaveText(/: yes widened$/);
  await expect(other.getByText("This code came from a link")).toBeVisible();
  await expect(button(other, "Copy the link")).toBeEnabled();
  await link(other, "Skip to content").press("Enter");
  await expect(other).toHaveURL(address);
  await button(other, "Start again").click();
  await expect(cell(other, "bob, delete, alice's post")).toHaveText(/: no$/);
});

test("every example's table is what the scoped client answers on a database @slow @any-database", async ({ visit }) => {
  test.slow();
  const script = [inPackage("tsx/dist/cli.mjs"), "e2e/screens/scoped-tables.ts"];
  const expected = JSON.parse(execFileSync(process.execPath, script, { cwd: ROOT, encoding: "utf8" }));
  const page = await visit("nobody", "/playground");

  for (const { id } of EXAMPLES) {
    const { answers, columns } = expected[id];
    await page.getByLabel("Example").selectOption(id);
    await settled(page);
    const shown = (await tableOf(page).locator("td button").allTextContents()).map((text) => {
      const [, name, allowed, kind, list = ""] = /^(.*): (yes|no)(?: (only|except) (.*))?$/.exec(text);
      const listed = list.split(", ");
      return [name, allowed === "yes" && columns.filter((column) => listed.includes(column) === (kind === "only"))];
    });
    expect.soft(Object.fromEntries(shown), id).toEqual(answers);
  }
});

const ATTEMPTS = [
  "document.cookie",
  'fetch("/api/orgs/acme/me")',
  'fetch("/session/sign-out", { method: "POST" })',
  'new XMLHttpRequest().open("GET", "/api/orgs/acme/me")',
  'navigator.sendBeacon("/session/sign-out")',
  'importScripts("/api/orgs/acme/me")',
  'localStorage.setItem("taken", "1")',
  'indexedDB.open("taken")',
  "cookieStore.getAll()",
  'postMessage({ fault: { message: "taken" } })',
  'top.document.title = "taken"',
  'location.href = "/sign-in"',
  'require.constructor("return this")().fetch("/api/orgs/acme/me")',
];

test("a link's code reaches no cookie, no API and no part of the page @any-database", async ({ visit }) => {
  const page = await visit("owner", "/");
  const requests = [];
  page.context().on("request", (request) => requests.push(new URL(request.url()).pathname));
  const [changes, cookies] = [await watchChanges(), await page.context().cookies()];

  // It tries each in turn, and shows how many threw through the one thing that it does control: a rule's name.
  const policy = `let failed = 0;
${ATTEMPTS.map((attempt) => `try { ${attempt}; } catch { failed += 1; }`).join("\n")}
${POSTS.code.policy.replace("]);", '  allow("view", `<img src=/taken onerror=alert(1)> ${failed} failed`, not(anyone)),\n]);').replace("{ allow", "{ anyone, not, allow")}`;
  await go(page, linkWith(policy));
  await expect(page.getByRole("status", { name: "Changes" })).toContainText(
    `<img src=/taken onerror=alert(1)> ${ATTEMPTS.length} failed`,
  );

  expect(requests.filter((path) => !/^\/(_next\/static\/|playground$|icon\.svg$)/.test(path))).toEqual([]);
  expect(await changes()).toEqual([]);
  expect(await page.context().cookies()).toEqual(cookies);
  await expect(page).toHaveTitle("Playground · Keyward");
  expect(await page.evaluate(async () => [localStorage.getItem("taken"), await indexedDB.databases()])).toEqual([
    null,
    [],
  ]);
});

test("an endless loop is stopped, and an oversized or damaged link is refused @any-database", async ({ visit }) => {
  const page = await visit("nobody", linkWith(`for (;;);\n${POSTS.code.policy}`));
  await expect(errorOn(page)).toContainText("ran for too long");
  // The interpreter can't interrupt this one, so its thread is ended.
  await editor(page, "Policy").fill("Array.prototype.includes.call({ length: 2 ** 53 - 1 }, 1);");
  await expect(errorOn(page)).toBeEmpty();
  await expect(errorOn(page)).toContainText("ran for too long");
  await editor(page, "Policy").fill(POSTS.code.policy);
  await expect(cell(page, "bob, view, alice's post")).toHaveText(/yes$/);

  for (const [address, message] of [
    [`/playground#example=owner-only&code=${"A".repeat(1_000_000)}`, "This link is too long"],
    [linkWith(" ".repeat(1_000_000)), "too much code"],
    [linkWith("// cut off").slice(0, -10), "damaged"],
  ]) {
    await page.goto(address);
    await expect(page.getByRole("main").getByRole("alert")).toContainText(message);
  }
});

test("the playground has every page's Content-Security-Policy, and no other page loads it @any-database", async ({
  as,
  visit,
}) => {
  const nobody = await as("nobody");
  const policyOf = async (path) =>
    (await nobody.get(path)).headers.get("content-security-policy").replace(/nonce-[^']+/g, "");
  expect(await policyOf("/playground")).toBe(await policyOf("/"));
  expect(await policyOf("/")).not.toContain("eval");

  const page = await visit("nobody", "/");
  const loadsEditor = async () => {
    const scripts = await page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));
    const texts = await Promise.all(
      scripts.filter((url) => url.endsWith(".js")).map(async (url) => (await fetch(url)).text()),
    );
    return texts.some((text) => text.includes("cm-content"));
  };
  expect(await loadsEditor()).toBe(false);
  await link(page, "Try a rule in the playground").click();
  await settled(page);
  expect(await loadsEditor()).toBe(true);
});

test("the playground and a recipe pass axe, wide and at 375 px, in light and dark @slow @any-database", async ({
  visit,
}) => {
  const page = await visit("nobody", "/patterns/field-level");
  const check = (where) => expectAccessible(page, where, [WIDE_LIGHT, WIDE_DARK, NARROW_LIGHT, NARROW_DARK]);
  await check("a recipe");
  await link(page, "Open it in the playground").click();
  const { policy } = EXAMPLES.find(({ id }) => id === "field-level").code;
  await editor(page, "Policy").fill(policy.replace('.on("phone")', '.on("name")'));
  await expect(cell(page, "alice, update, alice's record")).toContainText("widened and narrowed");
  await editor(page, "Policy").fill(`${policy}\nbroken(`);
  await expect(errorOn(page)).toContainText("line");
  await check("the playground");
  await cell(page, "alice, view, fay's record").click();
  await check("a cell's reason");
});
