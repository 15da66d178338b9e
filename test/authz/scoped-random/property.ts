import fc from "fast-check";
import { expect } from "vitest";
import { NOT_RUN } from "./client";
import { record } from "./draw/basics";
import { callers, policies } from "./draw/policies";
import { tables } from "./draw/rows";
import { UNSORTABLE, couldReveal, expected } from "./oracle";

const seed = Number(process.env.KEYWARD_TEST_SEED ?? 20260325);
const numRuns = Number(process.env.KEYWARD_TEST_RUNS ?? 60);

const scenes = record({ policies, caller: callers, tables });

/** Shrinking a scene takes many minutes, so a failure names its query instead. */
export const runs = { seed, numRuns, endOnFailure: true, unbiased: true };

/** A function that gives a whole number below its argument, for draws that depend on what happened before. */
export const randomNumbers = fc.infiniteStream(fc.nat()).map((numbers) => (below) => numbers.next().value % below);

/** Runs `check` on random scenes. */
export function forEachScene(drawn, check) {
  return fc.assert(fc.asyncProperty(scenes, drawn, check), runs);
}

/** Requires the outcome that the oracle gives, and returns the tables as they must now be. */
export function expectOutcome(scene, query, { result, refusal, sort }) {
  const message = JSON.stringify(query);
  if (refusal === NOT_RUN) return scene.tables;
  if (refusal === UNSORTABLE) {
    expect(couldReveal(scene, sort), message).toBe(true);
    return scene.tables;
  }
  const right = expected(scene, query);
  if (refusal === right.mayRefuse && refusal) return scene.tables;
  if (right.refusals) expect(right.refusals, message).toContain(refusal);
  else expect({ result, refusal }, message).toStrictEqual({ result: right.result, refusal: undefined });
  return right.tables ?? scene.tables;
}

/** Counts what the draws reached, to show that agreement is not empty. */
export function tally() {
  const counts = {};
  return {
    note: (name, happened = true) => void (counts[name] = (counts[name] ?? 0) + Number(happened)),
    /** Each of `least` is a number of times for every 100 scenes. */
    expectAtLeast(least) {
      const rare = Object.keys(least).filter((name) => !(counts[name] >= (least[name] * numRuns) / 100));
      expect(rare, JSON.stringify(counts)).toEqual([]);
    },
  };
}
