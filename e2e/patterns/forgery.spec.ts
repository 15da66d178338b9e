import { button, expect, orderId, postId, prisma, refused, replay, succeeds, test } from "../support";

const post = `posts/${postId.memberPost}`;

test("a write with the cookie is refused from any other origin", async ({ as, baseURL }) => {
  const member = await as("member");
  const call = { params: { org: "acme", id: postId.memberPost }, values: { title: "Forged" } };
  const forged = [
    { origin: "https://elsewhere.test" },
    { origin: "null" },
    { origin: "http://localhost:1" },
    { "sec-fetch-site": "same-site" },
  ];
  for (const headers of forged) {
    expect((await refused(403, () => member.patch(post, { title: "Forged" }, headers))).rule).toBe("same origin");
    await refused(403, () => member.delete(post, headers));
    await refused(403, () => member.form("/session/sign-out", {}, headers));
    await refused(403, () => replay(member, "updatePost", { ...call, headers }));
  }
  await succeeds(member.patch(post, { title: "Honest" }, { origin: baseURL, "sec-fetch-site": "same-origin" }));
});

test("a real browser posting from another origin approves nothing @browser", async ({ visit, baseURL }) => {
  const page = await visit("manager", "");
  // The same host on another port is another origin, yet the browser sends the cookie.
  const action = `${baseURL}/api/orgs/acme/orders/${orderId.memberPending}/approve`;
  await page.route("http://localhost:4/", (route) =>
    route.fulfill({
      contentType: "text/html",
      body: `<form method="post" action="${action}"><button>Win</button></form>`,
    }),
  );
  await page.goto("http://localhost:4/");
  const [response] = await Promise.all([page.waitForResponse(action), button(page, "Win").click()]);
  expect(response.status()).toBe(403);
  expect(await prisma().order.findUnique({ where: { id: orderId.memberPending } })).toMatchObject({
    status: "pending",
  });
});
