import { confirm, expect, go, heading, postId, refused, replay, succeeds, test } from "../support";

test("a member edits their own post, and is told why they cannot edit another's @browser", async ({ visit }) => {
  const page = await visit("member", "posts");
  await expect(page.getByRole("row", { name: "How we name products" }).getByRole("link", { name: "Edit" })).toHaveCount(
    0,
  );
  await page.getByRole("row", { name: "tent poles" }).getByRole("link", { name: "Edit" }).click();
  await page.getByLabel("Title").fill("Poles within a week");
  await page.getByRole("button", { name: "Save" }).click();
  await expect(heading(page, "Poles within a week")).toBeVisible();

  expect((await go(page, `posts/${postId.styleGuide}/edit`)).status()).toBe(403);
  await expect(page.getByRole("region", { name: "Why?" })).toContainText("you have post:edit:any false");
});

test("a member writes, publishes and deletes a post @browser", async ({ visit, as }) => {
  const colleague = await as("member2");
  const page = await visit("member", "posts/new");
  await page.getByLabel("Title").fill("Boxes are here");
  await page.getByLabel("Body").fill("In bay two.");
  await page.getByRole("button", { name: "Create post" }).click();
  await expect(heading(page, "Boxes are here")).toBeVisible();
  const path = `posts/${page.url().split("/").at(-1)}`;
  expect(await colleague.status(path)).toBe(404);

  await page.getByRole("button", { name: "Publish" }).click();
  await expect(page.getByText("· published")).toBeVisible();
  expect(await colleague.status(path)).toBe(200);
  await confirm(page, "Delete");
  await expect(heading(page, "Posts")).toBeVisible();
  expect(await colleague.status(path)).toBe(404);
});

test("a draft is for its author and for editors", async ({ as }) => {
  const draft = `posts/${postId.memberDraft}`;
  const other = await as("member2");
  await refused(404, () => other.get(draft));
  await refused(404, () => other.patch(draft, { title: "Mine" }));
  await refused(403, () => other.delete(`posts/${postId.memberPost}`));
  await succeeds((await as("editor")).patch(draft, { title: "Edited" }));
  expect((await succeeds((await as("member")).get(draft))).title).toBe("Edited");
});

test("a server action replayed by someone who never saw its button changes nothing", async ({ as }) => {
  const call = { params: { org: "acme", id: postId.memberPost }, values: { title: "Replayed" } };
  for (const [persona, status] of Object.entries({
    member2: 403,
    viewer: 403,
    globexOwner: 404,
    suspended: 404,
    nobody: 401,
  })) {
    const api = await as(persona);
    await refused(status, () => replay(api, "updatePost", call));
    await refused(status, () => replay(api, "deletePost", { params: call.params }));
  }
  const author = await as("member");
  await succeeds(replay(author, "updatePost", call));
  expect((await author.get(`posts/${postId.memberPost}`)).body.title).toBe("Replayed");
});
