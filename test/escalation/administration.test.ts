import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { without } from "@/lib/base/lists";
import { PERSONAS, userId } from "@/lib/demo/personas";
import { api, withDemo } from "../calls";
import { snapshot } from "../database";
import { RUNS, expectWithinReach, survey } from "./checks";
import { ACCOMPLICE, OUTSIDER, PLOTTERS, accomplices, steps } from "./steps";
import { arrange, take } from "./world";

// A clerk holds only member:manage and role:manage. With an accomplice, and an outsider whom they may invite, they
// try random administrative steps through the real gates and services. Meanwhile the owner ends and restores things.

withDemo();

let link, restore;
beforeAll(async () => {
  link = await arrange();
  restore = await snapshot("arranged");
});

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
