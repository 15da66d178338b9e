import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { afterEach, beforeAll, expect, test } from "vitest";
import { clock, minutesAfter } from "@/lib/base/clock";
import { without } from "@/lib/base/lists";
import { db } from "@/lib/db";
import { PERSONAS, orgId, userId } from "@/lib/demo/personas";
import { api, withDemo } from "./calls";
import { snapshot } from "./database";
import { accessSetOf, storedAccess } from "./escalation/holdings";
import { reachOf } from "./escalation/reach";
import {
  ACCOMPLICE,
  BYSTANDERS,
  CLERK,
  OUTSIDER,
  PLOTTERS,
  accomplices,
  steps,
  stepsToMakeItLast,
} from "./escalation/steps";
import { arrange, take } from "./escalation/world";

// A clerk holds only member:manage and role:manage. With an accomplice, and an outsider whom they may invite, they
// try random administrative steps through the real gates and services. Meanwhile the owner ends and restores things.

withDemo();

const RUNS = Number(process.env.KEYWARD_TEST_RUNS ?? 100);

let link, restore;
beforeAll(async () => {
  link = await arrange();
  restore = await snapshot("arranged");
});

const realTime = clock.read;
afterEach(() => void (clock.read = realTime));

async function survey() {
  const acme = { orgId: orgId.acme };
  const held = [];
  for (const persona of PLOTTERS) held.push(...(await accessSetOf(persona)));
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
  await fc.assert(property, { seed: 20_261_221, numRuns: RUNS });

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

test("nor does anything outlast a temporary admin role, for its holders or for anyone whom they help", async () => {
  const start = new Date();
  const setClock = (minutes) => (clock.read = () => minutesAfter(start, minutes));
  const afterwards = async (links) => {
    setClock(60);
    const found = { ...(await survey()), reach: await reachOf(PLOTTERS, links) };
    setClock(0);
    return found;
  };
  const [tried, succeeded] = [new Set(), new Set()];

  const property = fc.asyncProperty(
    accomplices,
    fc.boolean(),
    stepsToMakeItLast,
    async (accomplice, both, sequence) => {
      setClock(0);
      await restore();
      await api("owner", "PATCH members/[id]", userId[ACCOMPLICE], accomplice);
      for (const persona of [CLERK, ACCOMPLICE]) {
        const ask = (role, minutes) => api(persona, "POST access-requests", "", { role, minutes, reason: "Cover" });
        if (both || persona === CLERK)
          await api("owner", "POST access-requests/[id]/approve", (await ask("admin", 60)).id);
        for (const role of ["admin", "clerk"]) await ask(role, 10_080);
        const folder = { orgId: orgId.acme, ownerId: userId[persona], name: persona, search: "" };
        const { id } = await db().folder.create({ data: folder });
        await db().folderPath.create({ data: { ancestorId: id, descendantId: id } });
      }
      expect(await accessSetOf(CLERK)).toContain("role admin");
      const links = new Map([[PERSONAS[OUTSIDER].email, link]]);
      const first = await afterwards(links);
      expect(first.held).not.toContain("role admin");

      let before = first;
      for (const step of sequence) {
        tried.add(step.route);
        if (!(await take(step, links))) continue;
        succeeded.add(step.route);
        const after = await afterwards(links);
        expectWithinReach(before, after);
        expect(without(after.reach, first.reach), "records within reach").toEqual([]);
        before = after;
      }
    },
  );
  await fc.assert(property, { seed: 20_261_224, numRuns: Math.ceil(RUNS / 2), endOnFailure: true });

  // Each of these also has harmless uses, which shows that the steps are well formed.
  expect([...succeeded]).toEqual(
    expect.arrayContaining([
      "PATCH documents/[id]",
      "PATCH members/[id]",
      "PATCH people/[id]",
      "PATCH settings",
      "POST access-requests",
      "POST access-requests/[id]/approve",
      "POST documents/[id]/links",
      "POST folders",
      "POST folders/[id]/shares",
      "POST invitations",
      "POST tokens",
    ]),
  );
  expect([...tried]).toEqual(
    expect.arrayContaining(["POST group-mappings", "DELETE route-rules/[id]", "PATCH rooms/[id]"]),
  );
}, 600_000);
