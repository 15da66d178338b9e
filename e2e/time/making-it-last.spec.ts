import {
  accessRequestId,
  categoryId,
  client,
  documentId,
  expect,
  folderId,
  productId,
  refused,
  roomId,
  succeeds,
  teamId,
  test,
  userId,
} from "../support";
import { withToken } from "../support/tokens";

const minutes = `documents/${documentId.minutes}`;
const board = `folders/${folderId.board}`;

test("a temporary admin does an admin's work, but changes nobody's access", async ({ as, office, clock }) => {
  const [elena, owner] = [await as("editor"), await as("owner")];
  const { id: folder } = await succeeds(elena.post("folders", { name: "Mine" }), 201);
  const { id: rule } = await office.rule("GET categories", ["owner"]);
  const [mapping] = await owner.all("group-mappings");
  const { id: share } = await succeeds(
    owner.post(`${minutes}/shares`, { userId: userId.junior, level: "viewer", expiresAt: "2099-01-01" }),
    201,
  );
  const leaked = await withToken(await as("finance"), ["people:read"]);
  const { until } = await office.lend("editor", "admin");
  const token = await withToken(elena, ["members:write", "members:read", "documents:write"]);
  const [ownRole, adminRole] = [await office.roleId("editor"), await office.roleId("admin")];
  const accomplice = `members/${userId.junior}`;

  for (const [method, path, body] of [
    ["patch", accomplice, { roles: ["admin"] }],
    ["patch", accomplice, { roles: ["member", "viewer"] }],
    ["patch", accomplice, { grants: ["audit:view"] }],
    ["patch", accomplice, { claims: [{ type: "key", value: "spring-launch" }] }],
    ["patch", `members/${userId.editor}`, { roles: ["admin"] }],
    ["patch", `members/${userId.suspended}`, { active: true }],
    ["delete", `members/${userId.member}`],
    ["post", "roles", { key: "mine", name: "Mine", permissions: ["audit:view"] }],
    ["patch", `roles/${ownRole}`, { includes: ["admin"] }],
    ["patch", `roles/${adminRole}`, { name: "Mine" }],
    ["post", "teams", { name: "Mine", memberIds: [userId.editor] }],
    ["patch", `teams/${teamId.engineering}`, { memberIds: [userId.editor] }],
    ["post", "invitations", { email: "elena2@acme.test", roles: ["viewer"] }],
    ["post", "group-mappings", { group: "acme-editors", role: "admin" }],
    ["delete", `group-mappings/${mapping.id}`],
    ["post", "route-rules", { method: "DELETE", path: "access-requests/[id]", roles: ["editor"] }],
    ["patch", `route-rules/${rule}`, { roles: ["editor"] }],
    ["delete", `route-rules/${rule}`],
    ["patch", "settings", { publicPosts: true }],
    ["post", `access-requests/${accessRequestId.invoices}/approve`],
    ["post", `${minutes}/shares`, { teamId: teamId.buying, level: "viewer" }],
    ["post", `${board}/shares`, { everyone: true, level: "viewer" }],
    ["patch", `${minutes}/shares/${share}`, { expiresAt: null }],
    ["post", `${minutes}/links`, {}],
    ["patch", minutes, { folderId: folder }],
    ["patch", board, { parentId: folder }],
    ["post", "folders", { name: "Foothold", parentId: folderId.board }],
    ["post", "documents", { title: "Foothold", folderId: folderId.board }],
    ["patch", `people/${userId.finance}`, { managerId: userId.editor }],
    ["patch", `people/${userId.junior}`, { birthDate: "1990-01-01" }],
    ["patch", `products/${productId.saw}`, { categoryId: categoryId.camping }],
    ["patch", `products/${productId.knife}`, { ageRestricted: false }],
    ["patch", board, { locked: true }],
    ["delete", `access-requests/${accessRequestId.invoices}`],
    ["post", `access/what-if/members/${userId.junior}`, { roles: ["admin"] }],
    ["post", `access/what-if/roles/${ownRole}`, { permissions: ["*"] }],
  ]) {
    expect((await refused(403, () => elena[method](path, body))).detail, `${method} ${path}`).toContain(
      "temporary role",
    );
  }
  await refused(400, () => elena.patch(`folders/${folder}`, { parentId: folderId.board }));
  await refused(404, () => elena.patch(`rooms/${roomId.leadership}`, { participantIds: [userId.editor] }));
  await refused(403, () => token.patch(accomplice, { roles: ["admin"] }));
  await refused(403, () => token.post(`${minutes}/links`, {}));

  await succeeds(elena.patch("settings", { name: "Acme Ltd", publicPosts: false }));
  await succeeds(elena.patch(minutes, { title: "Minutes" }));
  await succeeds(elena.patch(`people/${userId.junior}`, { jobTitle: "Packer" }));
  await succeeds(elena.patch(`products/${productId.saw}`, { name: "Saw" }));
  await succeeds(
    elena.post(`documents/${(await succeeds(elena.post("documents", { title: "Mine" }), 201)).id}/links`, {}),
    201,
  );
  for (const path of ["categories", "accounts"]) {
    await succeeds(elena.delete(`${path}/${(await succeeds(elena.post(path, { name: "Spare" }), 201)).id}`), 204);
  }
  await succeeds(elena.delete(`tokens/${leaked.id}`), 204);
  await succeeds(elena.delete(`${minutes}/shares/${share}`), 204);
  expect(await token.status("members")).toBe(200);

  clock.set(until);
  expect([await elena.status(minutes), await elena.status("members"), await token.status("members")]).toEqual([
    404, 403, 403,
  ]);
});

test("two clerks who are temporary admins can't approve each other, or give more than before", async ({
  as,
  office,
}) => {
  const clerks = [];
  for (const persona of ["member", "member2"]) {
    await office.member(persona, { grants: ["member:manage", "role:manage"], claims: [] });
    await office.lend(persona, "admin");
    clerks.push(await as(persona));
  }
  for (const [asker, approver] of [clerks, clerks.toReversed()]) {
    const { id } = await succeeds(
      asker.post("access-requests", { role: "admin", minutes: 10_080, reason: "More" }),
      201,
    );
    expect(await refused(403, () => approver.post(`access-requests/${id}/approve`))).toMatchObject({
      rule: "no escalation",
    });
  }
  const [mei] = clerks;
  await refused(403, () => mei.patch(`members/${userId.viewer}`, { grants: ["audit:view"] }));
  await refused(403, () => mei.patch(`members/${userId.viewer}`, { claims: [{ type: "department", value: "IT" }] }));
  await refused(403, () => mei.post("invitations", { email: "new@acme.test", roles: ["hr"] }));
  await refused(403, () => mei.patch(`members/${userId.finance}`, { active: false }));
  await succeeds(mei.patch(`members/${userId.viewer}`, { roles: ["member"] }));
});

test("a temporary role passes no route rule for a change of access", async ({ as, office }) => {
  const admin = await as("admin");
  await office.rule("POST invitations", ["owner"]);
  await office.rule("POST documents/[id]/shares", ["owner"]);
  for (const path of ["rooms/[id]", "people/[id]"]) await office.rule(`PATCH ${path}`, ["owner"]);
  const room = `rooms/${(await succeeds(admin.post("rooms", { name: "Den" }), 201)).id}`;
  await office.lend("admin", "owner");
  await succeeds(admin.patch(room, { name: "Study" }));
  await refused(403, () => admin.patch(room, { participantIds: [userId.viewer] }));
  await succeeds(admin.patch(`people/${userId.member}`, { jobTitle: "Senior buyer" }));
  await refused(403, () => admin.patch(`people/${userId.member}`, { managerId: userId.admin }));
  await refused(403, () => admin.post("invitations", { email: "new@acme.test", roles: ["viewer"] }));
  await refused(403, () => admin.post(`${minutes}/shares`, { userId: userId.viewer, level: "viewer" }));
  await refused(403, () => admin.patch(`members/${userId.member}`, { roles: ["owner"] }));
  await refused(403, () => admin.patch(`members/${userId.owner}`, { active: false }));
});

test("a temporary role keeps no link or invitation alive", async ({ as, office, baseURL }) => {
  const admin = await as("admin");
  const link = await succeeds(admin.post(`${minutes}/links`, {}), 201);
  const invitation = await succeeds(admin.post("invitations", { email: "new@acme.test", roles: ["finance"] }), 201);
  const open = async () => [
    await client(baseURL).status(new URL(link.url).pathname),
    /Create account and join|can no longer give/.exec(
      (await client(baseURL).get(new URL(invitation.url).pathname)).text,
    )?.[0],
  ];
  await office.lend("admin", "admin");
  expect(await open()).toEqual([200, "Create account and join"]);
  await office.member("admin", { roles: ["member"] });
  expect(await admin.status(minutes)).toBe(200);
  expect(await open()).toEqual([404, "can no longer give"]);
});

test("a member's temporary role counts against whoever would change them", async ({ as, office }) => {
  await office.member("member", { grants: ["member:manage", "role:manage"] });
  const [mei, { id }] = [await as("member"), await office.newRole("helper", ["product:view"])];
  await office.lend("viewer", "finance");
  await office.lend("viewer", "helper");
  await refused(403, () => mei.patch(`members/${userId.viewer}`, { active: false }));
  await refused(403, () => mei.patch(`roles/${id}`, { permissions: ["member:manage"] }));
  await succeeds(mei.patch(`members/${userId.junior}`, { active: false }));
});
