import { readFileSync } from "node:fs";
import { parse } from "node-html-parser";
import { GROUPS, PATTERNS } from "@/lib/gallery";
import { filesOf } from "@/scripts/in-your-app/files";
import { inRoot } from "@/scripts/paths";
import { makeVariant } from "@/scripts/variant";
import { button, expect, go, heading, link, test } from "../support";
import { keyward } from "../support/server";
import { sizes } from "../support/sweeps";
import { NARROW_DARK, NARROW_LIGHT, expectAccessible } from "./looks";

const IDS = {
  "Start here": "default-deny owner-only permissions tenant-isolation sharing",
  Identity: "default-deny personas fresh-roles api-tokens bearer-jwt directory-groups",
  "Roles and claims":
    "any-role all-roles section-override any-policy all-except permissions personal-overrides claims computed-requirement superuser public-by-setting hidden-ui",
  "Records and fields":
    "owner-only edit-scopes tenant-isolation role-or-owner separation-of-duties same-manager field-level granted-records live-participants filtered-lists",
  Queries: "scoped-client related-records",
  Relationships: "nested-teams role-inheritance org-chart sharing folder-inheritance share-links",
  "Time and context": "temporary-access entitlements step-up",
  Requests: "per-verb route-rules denials private-caching forgery tenant-branding",
  Assurance: "guard-coverage access-matrix no-escalation view-as audit-log",
};

/** The pattern that each term's link must lead to first. */
const TERMS = {
  RBAC: "permissions",
  ABAC: "computed-requirement",
  ReBAC: "sharing",
  IDOR: "owner-only",
  impersonation: "view-as",
  "multi-tenant": "tenant-isolation",
};

function idsIn(page, group) {
  const links = page.getByRole("region", { name: group, exact: true }).getByRole("link");
  return links.evaluateAll((all) => all.map(({ pathname }) => pathname.replace("/patterns/", "")));
}

test("a stranger finds the five starters first, and every pattern in its group @any-database", async ({ visit }) => {
  const page = await visit("nobody", "/patterns");
  await expect(page.getByRole("heading", { level: 2 }).first()).toHaveText("Start here");
  for (const [group, ids] of Object.entries(IDS)) expect(await idsIn(page, group), group).toEqual(ids.split(" "));
  expect((await go(page, "/patterns/no-such-pattern")).status()).toBe(404);
});

test("the patterns can be searched by term and by problem @any-database", async ({ visit }) => {
  const page = await visit("nobody", "/patterns");
  for (const [term, id] of Object.entries(TERMS)) {
    await link(page.getByRole("navigation", { name: "Common terms" }), term).click();
    await expect(page.getByRole("searchbox")).toHaveValue(term);
    expect((await idsIn(page, "Results"))[0], term).toBe(id);
  }
  await page.getByRole("searchbox").fill("zebra");
  await button(page, "Search").click();
  await expect(page.getByText("Nothing matches “zebra”")).toBeVisible();
  await page.getByRole("searchbox").fill("only the author may edit");
  await button(page, "Search").click();
  await page.getByRole("region", { name: "Results" }).getByRole("link").first().click();
  await expect(heading(page, "Only the author can edit their own post")).toBeVisible();
});

for (const [group, patterns] of Object.entries(GROUPS)) {
  for (const [name, tags] of sizes("Refused", "Allowed")) {
    test(`every "Try as" button for ${name} under ${group} keeps its promise ${tags} @any-database`, async ({
      visit,
    }) => {
      const page = await visit("nobody", "/");
      for (const { id, allowed, refused } of patterns) {
        const { status, shows, lacks } = name === "Allowed" ? allowed : refused;
        await go(page, `/patterns/${id}`);
        const landing = page.waitForResponse(
          (reply) => reply.request().isNavigationRequest() && !reply.headers().location,
        );
        await page.getByRole("form", { name }).getByRole("button", { name: "Try as" }).click();
        const reply = await landing;
        await page.waitForURL((url) => !url.pathname.startsWith("/patterns"));
        expect.soft(reply.url().includes("/sign-in?callbackUrl") ? 401 : reply.status(), `${id}: ${name}`).toBe(status);
        const screen = page.locator("main, body > pre");
        await expect.soft(screen, `${id}: ${name}`).toContainText(shows, { useInnerText: true });
        if (lacks) await expect(screen, `${id}: ${name}`).not.toContainText(lacks);
      }
    });
  }
}

test("an excerpt is copied with its imports, and a recipe's new file whole @any-database", async ({ visit }) => {
  const page = await visit("nobody", "/patterns/owner-only", { permissions: ["clipboard-read", "clipboard-write"] });
  const copy = async (label) => {
    await button(page, `Copy ${label}`).click();
    await expect(button(page, `Copied ${label}`)).toBeVisible();
    return page.evaluate(() => navigator.clipboard.readText());
  };
  await link(page, "Show Keyward’s code and its test").click();
  const [directive, imports, action] = (await copy("from app/o/[org]/posts/actions.ts")).split("\n\n");
  expect(directive).toBe('"use server";');
  expect(imports).toBe('import { posts } from "@/lib/features/posts";\nimport { action } from "@/lib/guards";');
  expect(action).toMatch(/^export const updatePost = .*;$/s);
  expect(readFileSync(inRoot("app/o/[org]/posts/actions.ts"), "utf8")).toContain(action);

  await link(page, "Show it in the blog, step by step").click();
  const patch = readFileSync(inRoot("examples/recipes/owner-only.patch"), "utf8");
  expect(patch).toContain(await copy("the diff of lib/policies.ts"));
  const route = await copy("from app/api/comments/[id]/route.ts");
  expect(patch).toContain(`@@\n${route.replace(/^/gm, "+")}\n`);
});

test("each recipe opens with its own files, as they are tested, in at most 200 KB @any-database", async ({ as }) => {
  const nobody = await as("nobody");
  for (const { id } of PATTERNS) {
    const { text } = await nobody.get(`/patterns/${id}`);
    expect.soft(Buffer.byteLength(text), id).toBeLessThanOrEqual(200_000);
    const page = parse(text, { blockTextElements: { script: true } });
    expect(page.querySelector("main h2").text, id).toBe("In your app");
    const shown = page
      .querySelectorAll("#own-app figure")
      .map((figure) => [figure.querySelector("figcaption code").text, `${figure.querySelector("pre").text}\n`]);
    expect(Object.fromEntries(shown), id).toMatchObject(Object.fromEntries(filesOf(id)));
    expect(page.querySelector("#code figure"), id).toBeNull();
  }
});

test("Keyward's own code names its helpers, and leads back to the reader's @any-database", async ({ visit }) => {
  const page = await visit("nobody", "/patterns/edit-scopes?show=keyward");
  const note = page.getByText("are Keyward’s own helpers");
  await expect(note).toContainText("lib/access");
  await note.getByRole("link").click();
  await expect(page.getByRole("heading", { name: "In your app" })).toBeInViewport();
});

test("a page with diffs passes axe in light and dark, and fits 375 px @slow @any-database", async ({ visit }) => {
  const page = await visit("nobody", "/patterns/owner-only?show=blog", { viewport: { width: 375, height: 800 } });
  await expectAccessible(page, "the blog's steps", [NARROW_LIGHT, NARROW_DARK], "#blog");
});

test("a missing file, declaration or fragment fails the build @slow @any-database", async () => {
  const renamed = (file, from, to) => ({ [file]: readFileSync(inRoot(file), "utf8").replaceAll(from, to) });
  const variant = makeVariant("no-excerpt", {
    "e2e/patterns/claims.spec.ts": null,
    ...renamed("lib/features/rooms/stream.ts", "nextMessages", "nextBatch"),
    ...renamed("lib/features/rooms/policy.ts", "keyHolder", "holdsKey"),
  });
  const { status, output } = await keyward(["build"], {}, variant).ended;
  expect(status).toBe(1);
  expect(output).toContain("claims.ts: There is no file e2e/patterns/claims.spec.ts.");
  expect(output).toContain(
    'live-participants.ts: lib/features/rooms/stream.ts has no top-level declaration "nextMessages".',
  );
  expect(output).toContain("claims.ts: The excerpt of lib/features/rooms/policy.ts has no `const keyHolder`");
});

test("a newcomer reaches a refusal and its explanation in one click @any-database", async ({ visit }) => {
  const page = await visit("nobody", "/");
  await button(page, "Try to edit it as Mei").click();
  await expect(page.getByRole("region", { name: "Why?" })).toContainText("its author is you false");
});
