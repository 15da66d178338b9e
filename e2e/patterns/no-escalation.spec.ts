import { PERSONAS, accountId, categoryId, client, expect, refused, replay, succeeds, test, userId } from "../support";

/** Makes the viewer a clerk who manages members and roles, and holds nothing else. */
async function clerkOf({ as, office }, more = []) {
  await office.newRole("clerk", ["member:manage", "role:manage", ...more]);
  await office.member("viewer", { roles: ["clerk"] });
  await office.member("junior", { roles: [] });
  return as("viewer");
}

const accomplice = `members/${userId.junior}`;

const GRANTS = {
  "a role": { roles: ["finance"] },
  "a grant": { grants: ["audit:view"] },
  "a wildcard": { grants: ["member:*"] },
  "a claim": { claims: [{ type: "department", value: "IT" }] },
  "a category": { categoryIds: [categoryId.camping] },
  "an account": { accountIds: [accountId.operating] },
};

for (const [what, grant] of Object.entries(GRANTS)) {
  test(`${what} is given only by someone who has it`, async ({ as, office }) => {
    const clerk = await clerkOf({ as, office });
    expect((await refused(403, () => clerk.patch(accomplice, grant))).rule).toBe("no escalation");
    await office.member("viewer", { ...grant, ...(grant.roles && { roles: ["clerk", ...grant.roles] }) });
    await succeeds(clerk.patch(accomplice, grant));
  });
}

test("lifting a deny is giving", async ({ as, office }) => {
  const clerk = await clerkOf({ as, office });
  await office.member("junior", { grants: ["audit:view"], denies: ["audit:view"] });
  await refused(403, () => clerk.patch(accomplice, { denies: [] }));
});

test("so is making a role, adding to one, or switching one on", async ({ as, office }) => {
  const clerk = await clerkOf({ as, office });
  await refused(403, () => clerk.post("roles", { key: "spy", name: "Spy", permissions: ["audit:view"] }));
  const { id } = await succeeds(clerk.post("roles", { key: "spy", name: "Spy", permissions: ["role:manage"] }), 201);
  await refused(403, () => clerk.patch(`roles/${id}`, { permissions: ["audit:view"] }));

  // With no permissions at all, hr still opens the feedback inbox by its name.
  await office.role("hr", { permissions: [], active: false });
  await office.member("junior", { roles: ["hr"] });
  const hr = await office.roleId("hr");
  await refused(403, () => clerk.patch(`roles/${hr}`, { active: true }));
});

test("an invitation is checked when it is sent, and again when it is accepted", async ({ as, office }) => {
  const clerk = await clerkOf({ as, office });
  const email = PERSONAS.globexMember.email;
  await refused(403, () => clerk.post("invitations", { email, roles: ["admin"] }));
  const { url } = await succeeds(clerk.post("invitations", { email, roles: ["clerk"] }), 201);
  const accept = async (persona) =>
    replay(await as(persona), "acceptInvitation", { params: { secret: url.split("/").at(-1) } });

  await refused(403, () => accept("globexOwner"));
  await office.member("viewer", { denies: ["role:manage"] });
  await refused(403, () => accept("globexMember"));
  await office.member("viewer", { denies: [] });
  await succeeds(accept("globexMember"));
  await refused(404, () => accept("globexMember"));
});

test("a token reaches no further than its holder, and a route rule is not a clerk's to lift", async ({
  as,
  office,
  baseURL,
}) => {
  const clerk = await clerkOf({ as, office });
  const { token } = await succeeds(clerk.post("tokens", { name: "Wide", scopes: ["audit:read", "members:read"] }), 201);
  const program = client(baseURL, { authorization: `Bearer ${token}` });
  expect([await program.status("members"), await program.status("audit")]).toEqual([200, 403]);
  const { id } = await office.rule("GET posts", ["manager"]);
  await refused(403, () => clerk.delete(`route-rules/${id}`));
});

test("nobody changes their own access, or a member whose access exceeds their own", async ({ as, office }) => {
  const [clerk, owner] = [await clerkOf({ as, office }), await as("owner")];
  const own = await office.roleId("clerk");
  await refused(403, () => owner.patch(`members/${userId.owner}`, { roles: ["admin"] }));
  await refused(403, () => clerk.patch(`roles/${own}`, { permissions: ["role:manage"] }));
  await refused(403, () => clerk.patch(`members/${userId.manager}`, { active: false }));
  await refused(403, () => clerk.delete(`members/${userId.manager}`));
});

test("what one holds for now cannot be written into a role of one's own", async ({ as, office }) => {
  const clerk = await clerkOf({ as, office });
  const own = `roles/${await office.roleId("clerk")}`;
  const wider = { permissions: ["member:manage", "role:manage", "person:view:pay"] };
  for (const loan of [{ grants: ["person:view:pay"] }, { grants: [], roles: ["clerk", "finance"] }]) {
    await office.member("viewer", loan);
    expect((await refused(403, () => clerk.patch(own, wider))).rule).toBe("no escalation");
  }
  await succeeds(clerk.patch(own, { name: "Office clerk" }));
  const { id } = await office.newRole("dormant", []);
  await office.role("dormant", { active: false });
  await office.member("viewer", { roles: ["clerk", "finance", "dormant"] });
  await refused(403, () => clerk.patch(`roles/${id}`, wider));

  await office.member("admin", { roles: ["owner", "clerk"] });
  await succeeds((await as("admin")).patch(own, wider));
});

test("the superuser cannot invite themselves, and so outlast being one", async ({ as }) => {
  const root = await as("root");
  const invite = (email) => root.post("invitations", { email, roles: ["owner"] });
  expect((await refused(403, () => invite(PERSONAS.root.email))).rule).toBe("no escalation");
  await succeeds(invite("new@acme.test"), 201);
});

test("only an owner gives or takes owner, or changes an owner", async ({ as }) => {
  const [admin, owner] = [await as("admin"), await as("owner")];
  await refused(403, () => admin.patch(accomplice, { roles: ["owner"] }));
  await refused(403, () => admin.post("invitations", { email: "new@acme.test", roles: ["owner"] }));
  for (const change of [{ roles: ["member"] }, { active: false }, { denies: ["audit:view"] }]) {
    await refused(403, () => admin.patch(`members/${userId.owner}`, change));
  }
  await refused(403, () => admin.delete(`members/${userId.owner}`));
  await succeeds(owner.patch(accomplice, { roles: ["owner"] }));
});

test("the last active owner stays, even when two demote each other at once", async ({ as, office }) => {
  const root = await as("root");
  await refused(409, () => root.patch(`members/${userId.owner}`, { active: false }));
  await refused(409, () => root.delete(`members/${userId.owner}`));

  await office.member("admin", { roles: ["owner"] });
  const [first, second] = [await as("owner"), await as("admin")];
  const demote = (api, persona) => api.patch(`members/${userId[persona]}`, { roles: ["admin"] });
  const replies = await Promise.all([demote(first, "admin"), demote(second, "owner")]);
  expect(replies.map(({ status }) => status).sort()).toEqual([200, 403]);
  expect((await root.all("members")).filter(({ roles }) => roles.includes("owner"))).toHaveLength(1);
});
