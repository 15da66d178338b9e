import {
  PERSONAS,
  button,
  confirm,
  documentId,
  expect,
  prisma,
  refused,
  replay,
  roomId,
  succeeds,
  userId,
} from "../support";
import { test } from "../support/directory";
import { bearer, withToken } from "../support/tokens";

test("a member leaves with a button, and all that hung on their membership ends", async ({ visit, as, office }) => {
  const [mei, owner] = [await as("member"), await as("owner")];
  const token = await withToken(mei, ["posts:read"]);
  await office.lend("member", "hr");
  await refused(403, () => token.post("leave"));

  const page = await visit("member", "");
  await confirm(page, "Leave organization");
  await page.waitForURL((url) => url.pathname === "/");
  expect([await mei.status("me"), await token.status("posts"), await owner.status(`members/${userId.member}`)]).toEqual(
    [404, 401, 404],
  );
  await refused(404, () => mei.post("leave"));
  expect((await succeeds(owner.get(`documents/${documentId.prices}`))).ownerId).toBeNull();
  expect((await prisma().room.findUnique({ where: { id: roomId.warehouse } })).creatorId).not.toBe(userId.member);
  expect(await prisma().shareLink.count({ where: { makerId: userId.member } })).toBe(0);
  expect(await office.events("q=member.leave")).toMatchObject([
    { target: userId.member, before: { tokenIds: [token.id] } },
  ]);

  const { url } = await succeeds(owner.post("invitations", { email: PERSONAS.member.email, roles: ["viewer"] }), 201);
  await succeeds(replay(mei, "acceptInvitation", { params: { secret: url.split("/").at(-1) } }));
  expect((await succeeds(mei.get("me"))).roles).toEqual(["viewer"]);
});

test("the last owner can't leave, and of two who leave at once, one stays", async ({ visit, as, office }) => {
  const [owner, admin] = [await as("owner"), await as("admin")];
  await office.lend("admin", "owner");
  expect(await refused(409, () => owner.post("leave"))).toMatchObject({ rule: "last owner" });
  const page = await visit("owner", "");
  await expect(page.getByText("You are the last owner.")).toBeVisible();
  await expect(button(page, "Leave organization")).toHaveCount(0);

  await office.member("admin", { roles: ["owner"] });
  const replies = await Promise.all([owner.post("leave"), admin.post("leave")]);
  expect(replies.map(({ status }) => status).sort()).toEqual([204, 409]);
});

test("leaving sheds no deny", async ({ as, office }) => {
  await office.member("finance", { denies: ["person:view:pay"] });
  await office.member("member2", { grants: ["member:manage"] });
  const [finance, clerk, owner] = [await as("finance"), await as("member2"), await as("owner")];
  await succeeds(finance.post("leave"), 204);
  expect(await finance.status("me")).toBe(404);
  const path = `members/${userId.finance}`;
  expect(await succeeds(owner.get(path))).toMatchObject({ active: false, roles: [], denies: ["person:view:pay"] });
  await refused(409, () => clerk.post("invitations", { email: PERSONAS.finance.email, roles: [] }));
  await refused(403, () => clerk.delete(path));
  await succeeds(owner.delete(path), 204);
});

test("nobody leaves who would be brought back, is only viewed as, or has not confirmed", async ({
  as,
  signIn,
  directory,
}) => {
  const { api: dana } = await signIn("dana");
  expect(await refused(409, () => dana.post("leave"))).toMatchObject({ rule: "directory member" });
  directory.people.dana.groups = [];
  await signIn("dana");
  const program = bearer(dana.base, await directory.jwt("dana", ["acme-staff"]));
  await refused(409, () => program.post("leave"));

  const admin = await as("admin");
  await succeeds(admin.post(`members/${userId.member}/view-as`), 204);
  expect(await refused(403, () => admin.post("leave"))).toMatchObject({ rule: "read-only view" });

  const freelancer = await as("freelancer");
  await succeeds(freelancer.delete("/api/orgs/hooli/step-up"), 204);
  expect(await refused(403, () => freelancer.post("/api/orgs/hooli/leave"))).toMatchObject({ rule: "step-up" });
});
