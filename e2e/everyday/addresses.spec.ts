import { expect, go, postId, test } from "../support";

test("without JavaScript, a refusal shows its reason under its true status @any-database", async ({ visit }) => {
  const page = await visit("member", "", { javaScriptEnabled: false });
  for (const [path, status, words] of [
    ["admin/roles", 403, "role:manage"],
    [`posts/${postId.styleGuide}/edit`, 403, "post:edit:any"],
    [`posts/${postId.editorDraft}`, 404, "Not found"],
    ["nothing", 404, "Not found"],
    ["/o/globex/products", 404, "Not found"],
    ["/nothing", 404, "Not found"],
    ["/patterns/nothing", 404, "Not found"],
    ["posts?limit=many", 400, "Must be a whole number"],
  ]) {
    expect((await go(page, path)).status(), path).toBe(status);
    await expect(page.getByRole("main").getByText(words).first(), path).toBeVisible();
  }
});

test("files in public/ are served to anyone, and nothing else is @any-database", async ({ as }) => {
  const nobody = await as("nobody");
  const { status, text, headers } = await nobody.get("/robots.txt");
  expect([status, headers.get("content-type")]).toEqual([200, expect.stringContaining("text/plain")]);
  expect(text).toMatch(/^User-agent: \*/);
  for (const path of ["/humans.txt", "/package.json", "/..%2Fpackage.json", "/public/robots.txt"]) {
    expect(await nobody.status(path), path).toBe(404);
  }
});

test("a slug in capitals leads to the organization, and tells an outsider nothing @any-database", async ({
  as,
  baseURL,
}) => {
  const [member, outsider] = [await as("member"), await as("globexOwner")];
  for (const path of ["/o/Acme", "/o/ACME/posts?q=Tent", "/api/orgs/Acme/me"]) {
    const reply = await member.open("GET", path, { redirect: "follow" });
    expect([reply.status, reply.url]).toEqual([200, baseURL + path.replace(/acme/i, "acme")]);
  }
  for (const slug of ["Acme", "Nowhere"]) {
    const { status, headers } = await outsider.get(`/o/${slug}`);
    expect([status, headers.get("location")]).toEqual([308, expect.stringMatching(`/o/${slug.toLowerCase()}$`)]);
    expect(await outsider.status(`/o/${slug.toLowerCase()}`)).toBe(404);
  }
});
