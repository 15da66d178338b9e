import { PERSONAS, expect, expectStatuses, go, postId, refused, roomId, succeeds, test, userId } from "../support";

const MISSING = "01900000-0000-7000-8000-999999999999";

test("401 and 404 say nothing of whether a thing exists", async ({ as }) => {
  for (const [persona, status] of Object.entries({ nobody: 401, suspended: 404, member2: 404 })) {
    const api = await as(persona);
    const hidden = await refused(status, () => api.get(`posts/${postId.memberDraft}`));
    expect(await refused(status, () => api.get(`posts/${MISSING}`))).toEqual(hidden);
  }
  await expectStatuses(as, `posts/${postId.memberDraft}`, { member: 200 });
});

test("a page and the API refuse in the same words, with the same status @browser", async ({ as, visit }) => {
  const { status, headers, body } = await (await as("member")).patch(`posts/${postId.styleGuide}`, { title: "Mine" });
  expect([status, headers.get("content-type")]).toEqual([403, "application/problem+json"]);
  expect(body).toMatchObject({ status: 403, title: "Forbidden", rule: "post.update" });
  expect(body.detail).toContain("post:edit:any");

  const page = await visit("member", `posts/${postId.styleGuide}/edit`);
  expect(page.status).toBe(403);
  await expect(page.getByRole("main")).toContainText(body.detail);
  expect((await go(page, `posts/${postId.editorDraft}/edit`)).status()).toBe(404);
  expect((await go(page, "posts?limit=many")).status()).toBe(400);
  await expect(page.getByRole("main")).toContainText("Must be a whole number from 1 to 100.");
});

test("a refused page's reply holds none of its content", async ({ as }) => {
  const [member, owner] = [await as("member"), await as("owner")];
  for (const [path, status, content] of [
    ["admin/members", 403, "Search members"],
    [`admin/members/${userId.viewer}`, 403, "Personal grants"],
    [`rooms/${roomId.leadership}`, 404, "second warehouse"],
  ]) {
    expect(await member.status(`/o/acme/${path}`)).toBe(status);
    for (const headers of [{}, { rsc: "1" }]) {
      const read = async (api) => (await api.send("GET", `/o/acme/${path}`, { headers, redirect: "follow" })).text;
      expect(await read(owner)).toContain(content);
      expect(await read(member)).not.toContain(content);
    }
  }
});

test("other mistakes have statuses of their own", async ({ as }) => {
  const member = await as("member");
  const post = `posts/${postId.memberPost}`;
  const invalid = await refused(400, () => member.patch(post, { title: "", authorId: userId.editor }));
  expect(invalid.fields.sort()).toEqual(["authorId", "title"]);
  await refused(412, () => member.patch(post, { title: "Late" }, { "if-match": '"7"' }));
  await refused(415, () => member.send("PATCH", post, { body: "title=Form" }));
  await succeeds(
    member.patch(post, { title: "In time" }, { "if-match": (await member.get(post)).headers.get("etag") }),
  );
});

test("repeated wrong passwords get 429, even with the right one", async ({ as }) => {
  const visitor = await as("nobody");
  for (let tries = 0; tries < 10; tries += 1) await visitor.signIn({ email: PERSONAS.hr.email, password: "wrong" });
  const { status, headers } = await visitor.signIn({ email: PERSONAS.hr.email, password: "keyward-demo" });
  expect([status, Number(headers.get("retry-after")) > 0]).toEqual([429, true]);
  expect(await visitor.status("me")).toBe(401);
  await visitor.signIn({ email: PERSONAS.finance.email, password: "keyward-demo" });
  expect(await visitor.status("me")).toBe(200);
});
