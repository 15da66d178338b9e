import fc from "fast-check";
import { expect, test } from "vitest";
import { Problem } from "@/lib/base/problem";
import { prisma } from "@/lib/db/prisma";
import { userId } from "@/lib/demo/personas";
import { documentRecords } from "@/lib/features/documents";
import { folderRecords } from "@/lib/features/folders";
import { api, callerOf, withDemo } from "./calls";
import { watchChanges } from "./database";
import { PEOPLE, decisions, emptyWorld, isLocked } from "./relationships/oracle";
import { KINDS, planOf, steps } from "./relationships/steps";

// People build random trees of folders and teams, share and lock them, and then move and delete them, through
// the real gates and services. An oracle says which requests must be refused, and who may do what after each.

withDemo();

const RECORDS = { folder: folderRecords, document: documentRecords };

/** Small pages, so that most lists need a cursor. */
async function listed(person, kind, limit) {
  const items = [];
  for (let cursor; cursor !== null;) {
    const page = await api(person, `GET ${kind}s`, "", { limit, cursor });
    items.push(...page.items);
    cursor = page.next;
  }
  return items;
}

async function expectLists(world, person, turn) {
  for (const [kind, limit] of [
    ["folder", 100],
    ["document", 1 + (turn % 3)],
  ]) {
    const expected = world.items.toReversed().flatMap((item) => {
      const { view, ...can } = decisions(world, person, item);
      return item.kind === kind && view ? { id: item.id, can } : [];
    });
    const found = (await listed(person, kind, limit)).map(({ id, can }) => ({ id, can }));
    expect(found, `${person}'s ${kind}s`).toEqual(expected);
  }
}

async function expectWhoCan(world, item) {
  const { items } = await api("owner", "GET access/who-can", "", { type: item.kind, recordId: item.id, limit: 100 });
  for (const person of PEOPLE) {
    const expected = decisions(world, person, item);
    const actions = items.find(({ id }) => id === userId[person])?.actions;
    expect(actions && allowedIn(actions), `who-can on ${person}`).toEqual(expected.view ? expected : undefined);
  }
}

async function expectCheckAndExplanation(world, person, item) {
  const caller = await callerOf(person);
  const { view, ...can } = decisions(world, person, item);
  expect((await RECORDS[item.kind].find(caller, item.id))?.can, `${person}'s check`).toEqual(view ? can : undefined);
  if (!view) return expect(RECORDS[item.kind].explain(caller, item.id)).rejects.toMatchObject({ status: 404 });

  const why = await RECORDS[item.kind].explain(caller, item.id);
  expect(allowedIn(why), `${person}'s explanation`).toEqual({ view, ...can });
  // The sentences name a way to each level that the person has, to none that they lack, and each lock.
  expect(why.view.paths).not.toEqual([]);
  expect(why.share.paths.some((path) => /manage|You own/.test(path))).toBe(can.share);
  expect(why.update.paths.some((path) => path.includes("lock"))).toBe(isLocked(item));
  for (const other of world.items.filter((one) => one.kind === "folder" && !decisions(world, person, one).view)) {
    expect(JSON.stringify(why)).not.toContain(other.name);
  }
}

const allowedIn = (answers) =>
  Object.fromEntries(Object.entries(answers).map(([action, { allowed }]) => [action, allowed]));

/** Returns the status of a refusal, or "done". */
async function take({ by, route, params, input, refusals, apply }) {
  const changes = await watchChanges();
  const reply = await api(by, route, params, input).catch((error) =>
    error instanceof Problem ? error : Promise.reject(error),
  );
  if (reply instanceof Problem) {
    expect(refusals, `${route}: ${reply.message}`).toContain(reply.status);
    expect(await changes(), "the tables that changed").toEqual([]);
    return reply.status;
  }
  expect(refusals, `${route} succeeded`).toEqual([]);
  apply(reply);
  return "done";
}

test("after each random step, the check, the lists, who-can and the explanation agree with the oracle", async () => {
  const outcomes = new Set();
  const property = fc.asyncProperty(steps, async (sequence) => {
    for (const table of ["document", "folder", "team"]) await prisma()[table].deleteMany();
    const world = emptyWorld();
    for (const [turn, step] of sequence.entries()) {
      const plan = planOf(world, step);
      if (plan === null) continue;
      const outcome = await take(plan);
      outcomes.add(`${step.kind} ${outcome}`);
      if (outcome !== "done") continue;

      for (const person of PEOPLE) await expectLists(world, person, turn);
      for (const [at, item] of world.items.entries()) {
        await expectWhoCan(world, item);
        // Lists and who-can cover everyone. These take far more queries, so each item gets one person in turn.
        await expectCheckAndExplanation(world, PEOPLE[(turn + at) % PEOPLE.length], item);
      }
    }
  });
  await fc.assert(property, {
    seed: 20_261_224,
    numRuns: Number(process.env.KEYWARD_TEST_RUNS ?? 6),
    endOnFailure: true,
  });

  // A run in which nothing moved, or nothing was refused, would show little.
  const refused = ["move 400", "move 404", "move 409", "moveTeam 409", "delete 409"];
  expect([...outcomes]).toEqual(expect.arrayContaining([...KINDS.map((kind) => `${kind} done`), ...refused]));
}, 1_800_000);
