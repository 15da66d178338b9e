import fc from "fast-check";
import { afterEach, beforeAll, expect, test } from "vitest";
import { clock, minutesAfter } from "@/lib/base/clock";
import { without } from "@/lib/base/lists";
import { prisma } from "@/lib/db/prisma";
import { PERSONAS, orgId, userId } from "@/lib/demo/personas";
import { api, withDemo } from "../calls";
import { snapshot } from "../database";
import { accessSetOf } from "./access";
import { RUNS, expectWithinReach, survey } from "./checks";
import { reachOf } from "./reach";
import { ACCOMPLICE, CLERK, OUTSIDER, PLOTTERS, accomplices, stepsToMakeItLast } from "./steps";
import { arrange, refusals, take } from "./world";

// The same plotters hold the admin role for an hour, and try random steps to keep some of its access afterwards.

withDemo();

let link, restore;
beforeAll(async () => {
  link = await arrange();
  restore = await snapshot("arranged");
});

const realTime = clock.read;
afterEach(() => void (clock.read = realTime));

test("nothing outlasts a temporary admin role, for its holders or for anyone whom they help", async () => {
  const start = new Date();
  const setClock = (minutes) => (clock.read = () => minutesAfter(start, minutes));
  const afterwards = async (links) => {
    setClock(60);
    const found = { ...(await survey()), reach: await reachOf(PLOTTERS, links) };
    setClock(0);
    return found;
  };
  const succeeded = new Set();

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
        const { id } = await prisma().folder.create({ data: folder });
        await prisma().folderPath.create({ data: { ancestorId: id, descendantId: id } });
      }
      expect(await accessSetOf(CLERK)).toContain("role admin");
      const links = new Map([[PERSONAS[OUTSIDER].email, link]]);
      const first = await afterwards(links);
      expect(first.held).not.toContain("role admin");

      let before = first;
      for (const step of sequence) {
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
  // These are never allowed. A 400 would mean that the step no longer fits its schema, and tests nothing.
  expect([...refusals]).toEqual(
    expect.arrayContaining(["POST group-mappings 403", "DELETE route-rules/[id] 403", "PATCH rooms/[id] 403"]),
  );
}, 600_000);
