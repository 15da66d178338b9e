import { expect, idsIn, idsOf, link, postId, refused, succeeds, test } from "../support";

test("anyone reads the published posts of an organization that has it on, and nothing more @browser", async ({
  visit,
  as,
}) => {
  const page = await visit("nobody", "/o/globex/posts");
  await link(page, "Ten years of Globex Coffee").click();
  await expect(page.getByRole("main")).toContainText("one roaster in a borrowed garage");

  const nobody = await as("nobody");
  expect(await idsIn(nobody, "/api/orgs/globex/posts")).toEqual(idsOf(postId, "globexStory globexPublic"));
  await refused(401, () => nobody.get(`/api/orgs/globex/posts/${postId.globexDraft}`));
  await refused(401, () => nobody.get("/api/orgs/globex/products"));
  await refused(401, () => nobody.patch(`/api/orgs/globex/posts/${postId.globexStory}`, { title: "Ours" }));
  const outsider = await as("admin");
  await refused(404, () => outsider.patch(`/api/orgs/globex/posts/${postId.globexStory}`, { title: "Ours" }));
});

test("the setting holds from the next request, both ways", async ({ as }) => {
  const [nobody, admin, member] = [await as("nobody"), await as("admin"), await as("member")];
  await refused(403, () => member.patch("settings", { publicPosts: true }));
  for (const [publicPosts, status] of [
    [true, 200],
    [false, 401],
  ]) {
    await succeeds(admin.patch("settings", { publicPosts }));
    expect(await nobody.status(`posts/${postId.welcome}`)).toBe(status);
  }
});
