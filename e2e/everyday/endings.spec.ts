import {
  PERSONAS,
  confirm,
  expect,
  expectStatuses,
  orderId,
  refused,
  replay,
  roomId,
  succeeds,
  test,
  userId,
} from "../support";

// Whatever ends, against everything that can refer to it.

const GUEST = PERSONAS.globexMember.email;
const invite = (api, roles, email = GUEST) => succeeds(api.post("invitations", { email, roles }), 201);
const accept = (api, { url }) => replay(api, "acceptInvitation", { params: { secret: url.split("/").at(-1) } });
const mei = `members/${userId.member}`;

test.describe("deleting a role", () => {
  test("is a conflict while a group mapping gives it", async ({ as, office }) => {
    const owner = await as("owner");
    const { id } = await office.newRole("temp", []);
    const mapping = await succeeds(owner.post("group-mappings", { group: "temps", role: "temp" }), 201);
    await office.member("member2", { grants: ["role:manage"] });
    const clerk = await as("member2");
    expect((await refused(409, () => clerk.delete(`roles/${id}`))).detail).toContain("group mapping");
    await refused(409, () => owner.delete(`roles/${id}`));

    await succeeds(owner.delete(`group-mappings/${mapping.id}`), 204);
    await succeeds(clerk.delete(`roles/${id}`), 204);
  });

  test("is refused if it would change an invitation that one could not withdraw", async ({ as, office }) => {
    const { id } = await office.newRole("temp", []);
    await office.member("member2", { grants: ["role:manage", "member:manage"] });
    const [owner, clerk] = [await as("owner"), await as("member2")];
    const invitation = await invite(owner, ["owner", "temp"]);
    await refused(403, () => clerk.delete(`roles/${id}`));
    await succeeds(owner.delete(`invitations/${invitation.id}`), 204);
    await succeeds(clerk.delete(`roles/${id}`), 204);
  });

  test("takes it out of invitations, so a link never gives a later role of that key", async ({ as, office }) => {
    const [owner, guest] = [await as("owner"), await as("globexMember")];
    const { id } = await office.newRole("temp", []);
    await office.newRole("temp-2", []);
    const invitation = await invite(owner, ["temp", "temp-2", "viewer"]);
    await succeeds(owner.delete(`roles/${id}`), 204);
    await office.newRole("temp", ["person:view:pay"]);

    await succeeds(accept(guest, invitation));
    expect(await succeeds(guest.get("me"))).toMatchObject({
      roles: ["temp-2", "viewer"],
      permissions: ["product:view"],
    });
    expect(await office.events(`kind=access&q=${invitation.id}`)).toContainEqual(
      expect.objectContaining({ action: "invitation.update", after: { roles: ["temp-2", "viewer"] } }),
    );
  });
});

const HELD = {
  role: ["roles", { key: "temp", name: "Temp" }, "roles", ({ key }) => key],
  category: ["categories", { name: "Garden" }, "categoryIds", ({ id }) => id],
  account: ["accounts", { name: "Petty cash" }, "accountIds", ({ id }) => id],
};
for (const [what, [path, body, field, valueOf]] of Object.entries(HELD)) {
  test(`deleting a held ${what} logs each holder's loss, and outdates their form`, async ({ as, office }) => {
    const admin = await as("admin");
    const made = await succeeds(admin.post(path, body), 201);
    const { version } = await office.member("member", { [field]: [valueOf(made)] });
    await office.member("suspended", { [field]: [valueOf(made)] });
    await succeeds(admin.delete(`${path}/${made.id}`), 204);

    const losses = (await office.events(`kind=access&q=${made.id}`)).filter(({ action }) => action === "member.revoke");
    expect(losses.map(({ target }) => target).sort()).toEqual([userId.member, userId.suspended].sort());
    expect(losses[0]).toMatchObject({ actorId: userId.admin, before: { [field]: [valueOf(made)] } });
    await refused(412, () => admin.patch(mei, { denies: [] }, { "if-match": `"${version}"` }));
  });
}

test.describe("removing a member", () => {
  test("is no way to lift a deny that one may not lift", async ({ as, office }) => {
    await office.member("member2", { grants: ["member:manage"] });
    await office.member("junior", { denies: ["person:view:pay"] });
    const [clerk, junior] = [await as("member2"), `members/${userId.junior}`];
    expect((await succeeds(clerk.get(junior))).can.delete).toBe(false);
    expect((await refused(403, () => clerk.delete(junior))).detail).toContain("person:view:pay");

    await succeeds(clerk.patch(junior, { active: false }));
    await succeeds((await as("admin")).delete(junior), 204);
  });

  test("ends the links that they sent, even if they come back", async ({ as, office }) => {
    const [owner, admin, guest] = [await as("owner"), await as("admin"), await as("globexMember")];
    const theirs = await invite(admin, ["finance"]);
    await succeeds(owner.delete(`members/${userId.admin}`), 204);
    const back = await succeeds(owner.post("invitations", { email: PERSONAS.admin.email, roles: ["admin"] }), 201);
    await succeeds(accept(admin, back));

    await refused(404, () => accept(guest, theirs));
    expect((await office.events(`kind=access&q=${theirs.id}`))[0].action).toBe("invitation.delete");
  });

  test("passes their room to someone who is in it, and to nobody else", async ({ as, office }) => {
    const [admin, room] = [await as("admin"), `rooms/${roomId.warehouse}`];
    await office.member("supervisor", { active: false });
    await succeeds(admin.delete(mei), 204);

    await refused(404, () => admin.get(room));
    const junior = await as("junior");
    expect(await succeeds(junior.patch(room, { name: "Loading bay" }))).toMatchObject({ creatorId: userId.junior });
    expect(await office.events(`kind=access&q=${roomId.warehouse}`)).toContainEqual(
      expect.objectContaining({ action: "room.transfer", after: { creatorId: userId.junior } }),
    );
    await succeeds(junior.delete(room), 204);
  });

  test("makes a key holder who inherits a room its participant, who stays when the key goes", async ({
    as,
    office,
  }) => {
    const { id } = await succeeds((await as("member")).post("rooms", { name: "Notes", key: "ours" }), 201);
    await office.member("junior", { claims: [{ type: "key", value: "ours" }] });
    await succeeds((await as("admin")).delete(mei), 204);
    await office.member("junior", { claims: [] });
    await succeeds((await as("junior")).patch(`rooms/${id}`, { key: null }));
  });

  test("closes a room that nobody else can enter, so its key opens nothing later", async ({ as, office }) => {
    const { id } = await succeeds((await as("member")).post("rooms", { name: "Notes", key: "mine" }), 201);
    await succeeds((await as("admin")).delete(mei), 204);
    await office.member("junior", { claims: [{ type: "key", value: "mine" }] });
    await expectStatuses(as, `rooms/${id}`, { junior: 404, admin: 404, root: 200 });
  });

  test("leaves their pending order for an approver to reject", async ({ as, visit }) => {
    const order = `orders/${orderId.memberPending}`;
    await succeeds((await as("admin")).delete(mei), 204);
    const page = await visit("manager", order);
    await confirm(page, "Reject");
    await expect(page.getByRole("definition").first()).toHaveText("rejected");
  });

  test("releases their reports, and logs it", async ({ as, office }) => {
    const owner = await as("owner");
    await succeeds(owner.delete(`members/${userId.supervisor}`), 204);
    expect((await succeeds(owner.get(`people/${userId.suspended}`))).managerId).toBeNull();
    const [latest] = await office.events(`kind=access&q=${userId.suspended}`);
    expect(latest).toMatchObject({ action: "person.update", actorId: userId.owner, after: { managerId: null } });
  });
});

test("a suspended inviter's link sleeps with them, and its page offers no button", async ({ as, office }) => {
  const guest = await as("globexMember");
  const invitation = await invite(await as("admin"), ["finance"]);
  await office.member("admin", { active: false });
  await refused(403, () => accept(guest, invitation));
  const { text } = await guest.get(new URL(invitation.url).pathname);
  expect(text).toContain("can no longer give");
  expect(text).not.toContain("Accept invitation");

  await office.member("admin", { active: true });
  await succeeds(accept(guest, invitation));
});

test("an invitation is withdrawn only by its sender, or by someone who could have sent it", async ({ as, office }) => {
  await office.member("member2", { grants: ["member:manage"] });
  const [owner, admin, clerk] = [await as("owner"), await as("admin"), await as("member2")];
  const [forOwner, forFinance, forMember] = [
    await invite(owner, ["owner"]),
    await invite(owner, ["finance"], "second@example.test"),
    await invite(owner, ["member"], "third@example.test"),
  ].map(({ id }) => `invitations/${id}`);

  for (const api of [clerk, admin]) {
    expect((await refused(403, () => api.delete(forOwner))).rule).toBe("no escalation");
  }
  await refused(403, () => clerk.delete(forFinance));
  // A second invitation would replace the first.
  await refused(403, () => clerk.post("invitations", { email: GUEST, roles: ["member"] }));
  await succeeds(clerk.delete(forMember), 204);
  await succeeds(admin.delete(forFinance), 204);
  await succeeds(owner.delete(forOwner), 204);
});

test("an order is rejected by another approver, once, and stays as it is", async ({ as }) => {
  const [manager, member, finance] = [await as("manager"), await as("member"), await as("finance")];
  const order = `orders/${orderId.memberPending}`;
  for (const api of [member, finance]) await refused(403, () => api.post(`${order}/reject`));
  await refused(403, () => manager.post(`orders/${orderId.managerPending}/reject`));
  await refused(409, () => manager.post(`orders/${orderId.memberApproved}/reject`));

  expect(await succeeds(manager.post(`${order}/reject`))).toMatchObject({ status: "rejected", approvedById: null });
  for (const step of ["reject", "approve"]) await refused(409, () => manager.post(`${order}/${step}`));
  await refused(409, () => member.patch(order, { quantity: 1 }));
  expect(JSON.stringify(await succeeds(manager.get("reports/sales")))).not.toContain("Steel flask");
});

test("the superuser can join as a member without freezing the role, and an owner removes them", async ({
  as,
  office,
}) => {
  const [owner, admin, root] = [await as("owner"), await as("admin"), await as("root")];
  const invitation = await succeeds(owner.post("invitations", { email: PERSONAS.root.email, roles: ["member"] }), 201);
  await succeeds(accept(root, invitation));

  const role = `roles/${await office.roleId("member")}`;
  await succeeds(admin.patch(role, { permissions: ["product:view"] }));
  await succeeds(root.patch(role, { permissions: ["product:view", "post:create"] }));

  const superuser = `members/${userId.root}`;
  await refused(403, () => admin.post(`${superuser}/view-as`));
  await refused(403, () => admin.delete(superuser));
  await succeeds(owner.delete(superuser), 204);
});
