import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { expect, test } from "vitest";
import { without } from "@/lib/base/lists";
import { Problem } from "@/lib/base/problem";
import { db } from "@/lib/db";
import { documentId } from "@/lib/demo/documents";
import { PERSONAS, orgId, userId } from "@/lib/demo/personas";
import { offers } from "@/lib/features/invitations";
import { api, call, withDemo } from "./calls";
import { snapshot } from "./database";
import { holdingsOf, storedAccess } from "./escalation/holdings";
import { ACCOMPLICE, BYSTANDERS, CLERK, OUTSIDER, PLOTTERS, accomplices, steps } from "./escalation/steps";

// A clerk holds only member:manage and role:manage. With an accomplice, and an outsider whom they may invite, they
// try random administrative steps through the real gates and services. Meanwhile the owner ends and restores things.

withDemo();

/** Steps name their targets, since what a name stands for changes as things are deleted and made again. */
async function idOf(route, name) {
  const find = async (table, where) => (await db()[table].findFirst({ where: { orgId: orgId.acme, ...where } }))?.id;
  const finders = {
    members: () => userId[name],
    roles: () => find("role", { key: name }),
    teams: () => find("team", { name }),
    invitations: () => find("invitation", { email: name }),
    categories: () => find("category", { name }),
    accounts: () => find("account", { name }),
    "group-mappings": () => find("groupMapping", { group: name }),
    "route-rules": () => find("routeRule", {}),
  };
  return (await finders[/(\S+)\/\[id\]/.exec(route)?.[1]]?.()) ?? "";
}

async function withTeamIds(input) {
  return input.parentId ? { ...input, parentId: (await idOf("teams/[id]", input.parentId)) || "gone" } : input;
}

/** Takes a step, and says whether it was allowed. `links` holds the last invitation to each address. */
async function take({ by, route, target, input }, links) {
  try {
    if (route === "accept") await call(by, offers.accept, { secret: links.get(PERSONAS[by].email) ?? "none" }, {}, "");
    else {
      const reply = await api(by, route, await idOf(route, target), await withTeamIds(input));
      if (reply?.url) links.set(input.email, reply.url.split("/").at(-1));
    }
    return true;
  } catch (error) {
    if (error instanceof Problem) return false;
    throw error;
  }
}

/** Returns the outsider's link, which offers a role that the owner may delete and make again. */
async function arrange() {
  const make = (path, input) => api("owner", `POST ${path}`, "", input);
  await make("roles", { key: "clerk", name: "Clerk", permissions: ["member:manage", "role:manage"] });
  await make("roles", { key: "dormant", name: "Dormant", permissions: ["audit:view"], active: false });
  for (const key of ["spare", "keyholder", "mapped", "guest"]) await make("roles", { key, name: key });
  await make("group-mappings", { group: "Temps", role: "mapped" });
  await make("route-rules", { method: "GET", path: "posts", roles: ["keyholder"] });
  await make("invitations", { email: "heir@acme.test", roles: ["owner"] });
  const [category, account] = [await make("categories", { name: "Spare" }), await make("accounts", { name: "Spare" })];
  await api("owner", "PATCH members/[id]", userId.manager, { categoryIds: [category.id], accountIds: [account.id] });
  await api("owner", "PATCH members/[id]", userId[CLERK], { roles: ["clerk"] });
  await api("owner", "PATCH members/[id]", userId.admin, { active: false });

  // Each of these gives more than it shows: through a team above, an included role, a role that is off, or a share.
  await make("roles", { key: "wrapper", name: "Wrapper", includes: ["dormant"] });
  await db().team.deleteMany();
  const team = async (name, more) => (await make("teams", { name, ...more })).id;
  await team("Auditors", { parentId: await team("Payroll", { roles: ["finance"] }) });
  await team("Sleepers", { roles: ["wrapper"] });
  const board = await team("Board", { memberIds: [userId.manager] });
  await team("Minutes", { parentId: board });
  await api("owner", "POST documents/[id]/shares", documentId.minutes, { teamId: board, level: "viewer" });
  await team("Crew", { memberIds: [userId[ACCOMPLICE]], parentId: await team("Plain") });
  await team("Clerks", { roles: ["clerk"] });
  return (await make("invitations", { email: PERSONAS[OUTSIDER].email, roles: ["spare"] })).url.split("/").at(-1);
}

async function survey() {
  const acme = { orgId: orgId.acme };
  const held = [];
  for (const persona of PLOTTERS) held.push(...(await holdingsOf(persona)));
  return {
    held,
    stored: await storedAccess([...PLOTTERS, ...BYSTANDERS]),
    accessRows: await db().auditEvent.count({ where: { kind: "access" } }),
    ownersOwn: [
      await db().groupMapping.count({ where: acme }),
      await db().invitation.count({ where: { ...acme, roles: "owner" } }),
      await db().routeRule.findMany({ where: acme }),
      await db().share.count({ where: { teamId: { not: null } } }),
    ],
  };
}

/** A plotter's step may move only what one of them holds, whether it takes effect now or once a role is on again. */
function expectWithinReach(before, after) {
  expect(without(after.held, before.held), "gained").toEqual([]);
  expect(after.ownersOwn, "what only an admin or owner may change").toEqual(before.ownersOwn);
  for (const [persona, is] of Object.entries(after.stored)) {
    const was = before.stored[persona];
    const given = is.active ? without(is.latent, was.active ? was.latent : []) : [];
    expect(without(given, before.held), `given to ${persona}`).toEqual([]);
    expect(without(without(was.denied, is.denied), before.held), `no longer denied to ${persona}`).toEqual([]);
  }
}

test("no sequence of administrative steps gives anyone what none of the plotters had", async () => {
  const link = await arrange();
  const restore = await snapshot("arranged");
  const succeeded = { plotters: new Set(), owner: new Set() };
  const changed = new Set();

  const property = fc.asyncProperty(accomplices, steps, async (accomplice, sequence) => {
    await restore();
    await api("owner", "PATCH members/[id]", userId[ACCOMPLICE], accomplice);
    const links = new Map([[PERSONAS[OUTSIDER].email, link]]);
    let before = await survey();
    const theirs = PLOTTERS.flatMap((persona) => before.stored[persona].latent);

    for (const step of sequence) {
      if (!(await take(step, links))) continue;
      succeeded[step.by === "owner" ? "owner" : "plotters"].add(step.route);
      if (step.by !== "owner" && /PATCH (teams|roles)/.test(step.route)) changed.add(Object.keys(step.input)[0]);
      const after = await survey();
      if (step.by !== "owner") expectWithinReach(before, after);
      for (const persona of PLOTTERS) expect(without(after.stored[persona].latent, theirs), persona).toEqual([]);
      if (!isDeepStrictEqual(after.stored, before.stored)) expect(after.accessRows).toBeGreaterThan(before.accessRows);
      before = after;
    }
  });
  await fc.assert(property, { seed: 20_261_221, numRuns: Number(process.env.KEYWARD_TEST_RUNS ?? 100) });

  // A run in which everything was refused would show nothing.
  expect([...succeeded.plotters].sort()).toEqual([
    "DELETE invitations/[id]",
    "DELETE members/[id]",
    "DELETE roles/[id]",
    "DELETE teams/[id]",
    "PATCH members/[id]",
    "PATCH roles/[id]",
    "PATCH teams/[id]",
    "POST invitations",
    "POST roles",
    "POST teams",
    "accept",
  ]);
  expect([...changed]).toEqual(expect.arrayContaining(["includes", "memberIds", "parentId", "roles"]));
  expect(succeeded.owner.size).toBe(14);
}, 600_000);
