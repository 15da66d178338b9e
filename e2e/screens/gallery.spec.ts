import { readFileSync } from "node:fs";
import { GROUPS, PATTERNS } from "@/lib/gallery";
import { inRoot } from "@/scripts/paths";
import { makeVariant } from "@/scripts/variant";
import { button, expect, go, test } from "../support";
import { keyward } from "../support/server";

const IDS = {
  Identity: "default-deny personas fresh-roles api-tokens bearer-jwt directory-groups",
  "Roles and claims":
    "any-role all-roles section-override any-policy all-except permissions personal-overrides claims computed-requirement superuser public-by-setting hidden-ui",
  "Records and fields":
    "owner-only edit-scopes tenant-isolation role-or-owner separation-of-duties same-manager field-level granted-records live-participants filtered-lists",
  Queries: "scoped-client related-records",
  "Time and context": "temporary-access entitlements step-up",
  Requests: "per-verb route-rules denials private-caching forgery tenant-branding",
  Assurance: "guard-coverage access-matrix no-escalation view-as audit-log",
};

test("a stranger finds every pattern in its group, and can search them @any-database", async ({ visit }) => {
  const page = await visit("nobody", "/patterns");
  for (const [group, ids] of Object.entries(IDS)) {
    await expect(page.getByRole("region", { name: group }).getByRole("code")).toHaveText(ids.split(" "));
  }
  await page.getByRole("searchbox").fill("SIGNALR hub");
  await button(page, "Search").click();
  await expect(page.getByRole("heading", { level: 3 })).toHaveText(["Live streams"]);
  expect((await go(page, "/patterns/no-such-pattern")).status()).toBe(404);
});

for (const [group, patterns] of Object.entries(GROUPS)) {
  test(`every "Try as" button under ${group} keeps its promise @slow @any-database`, async ({ visit }) => {
    const page = await visit("nobody", "/");
    for (const { id, allowed, refused } of patterns) {
      for (const [name, { status, shows, lacks }] of Object.entries({ Allowed: allowed, Refused: refused })) {
        await go(page, `/patterns/${id}`);
        const landing = page.waitForResponse(
          (reply) => reply.request().isNavigationRequest() && !reply.headers().location,
        );
        await page.getByRole("form", { name }).getByRole("button", { name: "Try as" }).click();
        const reply = await landing;
        await page.waitForURL((url) => !url.pathname.startsWith("/patterns"));
        expect(reply.url().includes("/sign-in?callbackUrl") ? 401 : reply.status(), `${id}: ${name}`).toBe(status);
        const screen = page.locator("main, body > pre");
        await expect(screen, `${id}: ${name}`).toContainText(shows);
        if (lacks) await expect(screen, `${id}: ${name}`).not.toContainText(lacks);
      }
    }
  });
}

test("the copy button gives the repository's own lines @any-database", async ({ visit }) => {
  const page = await visit("nobody", "/patterns/edit-scopes", { permissions: ["clipboard-read", "clipboard-write"] });
  await button(page, "Copy from lib/features/products/policy.ts").click();
  await expect(page.getByText("Copied")).toBeVisible();
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  expect(copied).toMatch(/^export const productPolicy.*\n\);$/s);
  expect(readFileSync(inRoot("lib/features/products/policy.ts"), "utf8")).toContain(copied);
});

test("each pattern states its problem in two sentences", () => {
  for (const { id, problem } of PATTERNS) expect(problem.match(/\.( |$)/g), id).toHaveLength(2);
});

test("a missing excerpt fails the build @slow @any-database", async () => {
  const file = "lib/features/feedback/policy.ts";
  const unmarked = readFileSync(inRoot(file), "utf8").replace("#region feedback-policy", "");
  const { status, output } = await keyward(["build"], {}, makeVariant("no-excerpt", { [file]: unmarked })).ended;
  expect([status, output]).toEqual([
    1,
    expect.stringContaining('all-except quotes "feedback-policy", which is not in the source'),
  ]);
});

test("a newcomer reaches a refusal and its explanation in one click @any-database", async ({ visit }) => {
  const page = await visit("nobody", "/");
  await button(page, "Try to edit it as Mei").click();
  await expect(page.getByRole("region", { name: "Why?" })).toContainText("its author is you false");
});
