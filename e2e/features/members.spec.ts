import {
  button,
  confirm,
  expect,
  heading,
  orderId,
  postId,
  prisma,
  refused,
  replay,
  succeeds,
  test,
  userId,
} from "../support";

test("removing a member ends their access, and keeps their posts and orders readable", async ({ visit, as }) => {
  const [member, manager] = [await as("member"), await as("manager")];
  const page = await visit("admin", `admin/members/${userId.member}`);
  await confirm(page, "Remove");
  await expect(heading(page, "Members")).toBeVisible();
  expect(await member.status("posts")).toBe(404);
  expect(await succeeds(manager.get(`posts/${postId.memberPost}`))).toMatchObject({ authorName: "Mei Tanaka" });
  expect(await succeeds(manager.get(`orders/${orderId.memberPending}`))).toMatchObject({ placedByName: "Mei Tanaka" });
});

test("a suspended member is reinstated with what they had", async ({ visit, as }) => {
  const page = await visit("admin", `admin/members/${userId.suspended}`);
  await button(page, "Reinstate").click();
  await expect(button(page, "Suspend")).toBeVisible();
  expect((await (await as("suspended")).get("me")).body.roles).toEqual(["member"]);
});

test("an invitation that has expired or was withdrawn is no way in", async ({ as }) => {
  const [admin, guest] = [await as("admin"), await as("globexMember")];
  const endings = [
    (id) => prisma().invitation.update({ where: { id }, data: { expiresAt: new Date(Date.now() - 1000) } }),
    (id) => admin.delete(`invitations/${id}`),
  ];
  for (const end of endings) {
    const { id, url } = await succeeds(
      admin.post("invitations", { email: " Member@GLOBEX.test", roles: ["viewer"] }),
      201,
    );
    expect(await succeeds(admin.get(`invitations/${id}`))).not.toHaveProperty("url");
    expect(await guest.status(new URL(url).pathname)).toBe(200);
    await end(id);
    await refused(404, () => replay(guest, "acceptInvitation", { params: { secret: url.split("/").at(-1) } }));
  }
});

test("a spare invitation ends when its address joins or leaves, so it cannot undo a removal", async ({ as }) => {
  const [admin, guest] = [await as("admin"), await as("globexMember")];
  const invite = (email, role) => succeeds(admin.post("invitations", { email, roles: [role] }), 201);
  const accept = ({ url }) => replay(guest, "acceptInvitation", { params: { secret: url.split("/").at(-1) } });
  const pending = async () => (await admin.all("invitations")).map(({ email }) => email);
  const spare = await invite("member@globex.test", "admin");
  const row = await prisma().invitation.findUnique({ where: { id: spare.id } });
  await invite("other@acme.test", "viewer");

  await succeeds(accept(await invite("member@globex.test", "viewer")));
  expect(await pending()).toEqual(["other@acme.test"]);

  // One is left over when someone joins through the directory instead.
  await prisma().invitation.create({ data: row });
  await refused(409, () => accept(spare));
  await succeeds(admin.delete(`members/${userId.globexMember}`), 204);
  await refused(404, () => accept(spare));
  expect(await pending()).toEqual(["other@acme.test"]);
});
