import { button, expect, link, refused, replay, test } from "../support";

test("only what says it is public answers a stranger", async ({ as }) => {
  const nobody = await as("nobody");
  for (const path of ["/", "/sign-in", "/patterns", "/api/health"]) expect(await nobody.status(path), path).toBe(200);
  for (const path of ["posts", "me", "no-such-thing", "/api/orgs/no-such-org/posts"]) {
    expect(await nobody.status(path), path).toBe(401);
  }
  await refused(401, () => nobody.post("posts", { title: "Hello", body: "From outside" }));
});

test("a member who holds nothing gets only what is written down for every member", async ({ as, office }) => {
  await office.member("viewer", { roles: [] });
  const viewer = await as("viewer");
  expect(await viewer.status("posts")).toBe(200);
  for (const path of ["products", "roles", "members", "audit", "reports", "settings"]) {
    expect(await viewer.status(path), path).toBe(403);
  }
});

test("a page sends a stranger to sign in, and back afterwards @browser", async ({ visit }) => {
  const page = await visit("nobody", "posts?q=tent");
  await page.getByLabel("Email").fill("  Member@ACME.test ");
  await page.getByLabel("Password").fill("keyward-demo");
  await button(page.getByRole("main"), "Sign in").click();
  await expect(page).toHaveURL("/o/acme/posts?q=tent");
  await expect(link(page, "A new supplier for tent poles")).toBeVisible();
});

test("sign-in comes back to this site only", async ({ as }) => {
  for (const callbackUrl of [
    "https://elsewhere.test/",
    "//elsewhere.test",
    "/\\elsewhere.test",
    "/.//elsewhere.test",
  ]) {
    const values = { email: "member@acme.test", password: "keyward-demo", callbackUrl };
    expect((await replay(await as("nobody"), "signIn", { values })).redirect, callbackUrl).toMatch(/^\/(;|$)/);
  }
});
