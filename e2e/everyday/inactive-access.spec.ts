import { expect, refused, succeeds, test, userId } from "../support";

// Access that is not in effect still counts: a suspended member's, and that of a role that is switched off.

/** Noor, a member who also manages members and roles. */
async function clerkOf({ as, office }) {
  await office.member("member2", { grants: ["member:manage", "role:manage"] });
  return as("member2");
}

const admin = `members/${userId.admin}`;

test("a member is not brought back by someone who could not give their role, on or off", async ({ as, office }) => {
  const clerk = await clerkOf({ as, office });
  await office.member("admin", { active: false });
  for (const active of [true, false]) {
    await office.role("admin", { active });
    expect((await refused(403, () => clerk.patch(admin, { active: true }))).rule).toBe("no escalation");
  }
  await succeeds((await as("owner")).patch(admin, { active: true }));
});

test("a role that is switched off still protects its holder from lesser hands", async ({ as, office }) => {
  await office.member("member2", { grants: ["member:manage", "member:view-as"] });
  await office.role("admin", { active: false });
  const clerk = await as("member2");
  for (const change of [{ active: false }, { roles: [] }, { denies: ["audit:view"] }]) {
    await refused(403, () => clerk.patch(admin, change));
  }
  await refused(403, () => clerk.delete(admin));
  await refused(403, () => clerk.post(`${admin}/view-as`));
  await succeeds(clerk.patch(`members/${userId.junior}`, { active: false }));
});

test("reinstating someone gives back what a deny masks, too", async ({ as, office }) => {
  const clerk = await clerkOf({ as, office });
  const junior = `members/${userId.junior}`;
  await office.member("junior", { grants: ["audit:view"], denies: ["audit:view"], active: false });
  await refused(403, () => clerk.patch(junior, { active: true }));

  await office.member("junior", { grants: [], denies: [] });
  await succeeds(clerk.patch(junior, { active: true }));
});

test("a role is not changed under someone greater, though they are suspended or it is off", async ({ as, office }) => {
  const clerk = await clerkOf({ as, office });
  const { id } = await office.newRole("greeter", ["role:manage"]);
  await office.member("finance", { roles: ["finance", "greeter"], active: false });
  await office.role("finance", { active: false });
  await office.role("greeter", { active: false });
  await refused(403, () => clerk.patch(`roles/${id}`, { permissions: ["role:manage", "member:manage"] }));
  await refused(403, () => clerk.patch(`roles/${id}`, { active: true }));
  await refused(403, () => clerk.delete(`roles/${id}`));

  await office.member("finance", { roles: ["greeter"] });
  await succeeds(clerk.patch(`roles/${id}`, { active: true }));
});

test("a role that is off is given only by someone who could give it when on", async ({ as, office }) => {
  const clerk = await clerkOf({ as, office });
  await office.role("finance", { active: false });
  await refused(403, () => clerk.patch(`members/${userId.junior}`, { roles: ["finance"] }));
  await refused(403, () => clerk.post("invitations", { email: "new@acme.test", roles: ["finance"] }));
  await succeeds((await as("admin")).patch(`members/${userId.junior}`, { roles: ["finance"] }));
});
