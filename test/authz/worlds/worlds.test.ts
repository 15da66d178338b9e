import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { listOf, oneOf, record, weighted } from "../scoped-random/draw/basics";
import { TOO_LONG, clientFor } from "./client";
import { docReads, docWrites, extensions, moves, policies, reads, tables, writes } from "./draw";
import { asStored, expected } from "./oracle";
import { isPostgres, openWorld, worlds } from "./world";

// ../scoped-random varies the rules and the queries on one schema. This varies the schema, the client and the timing.

const seed = Number(process.env.KEYWARD_TEST_SEED ?? 20261229);
const numRuns = Number(process.env.KEYWARD_TEST_RUNS ?? 25);
const WORLDS = worlds(Number(process.env.KEYWARD_TEST_WORLDS ?? 4), seed);

const counts = {};
const note = (name) => void (counts[name] = (counts[name] ?? 0) + 1);
const asJson = (value) => JSON.parse(JSON.stringify(value));

/** Whether an outcome is one that the oracle allows. If so, it gives the tables as they must now be. */
function tablesAfter(scene, query, { result, refusal }) {
  const right = expected(scene, query);
  if (refusal === TOO_LONG) return JSON.stringify(scene.policies).includes('"long"') ? scene.tables : undefined;
  if (refusal !== undefined) return (right.refusals ?? right.mayRefuse).includes(refusal) ? scene.tables : undefined;
  return !right.refusals && isDeepStrictEqual(result, asJson(right.result)) ? right.tables : undefined;
}

/** A date that SQLite can't put in order counts as missing, so there the client may give less than the oracle. */
const mayGiveLess = ({ world, policies }) => world.day === "datetime()" && JSON.stringify(policies).includes('"day"');

/** Whether `less` has no row, field or "yes" that `more` lacks. */
function isWithin(less, more) {
  if (Array.isArray(less)) return less.every((row) => more.some((other) => isWithin(row, other)));
  if (less instanceof Object)
    return more instanceof Object && Object.keys(less).every((name) => isWithin(less[name], more[name]));
  return less === more || less === null || less === false;
}

describe.each(WORLDS.map((world, at) => [JSON.stringify(world), world, at]))("in the world %s", (_, world, at) => {
  let database;
  beforeAll(async () => (database = await openWorld(world)));
  afterAll(() => database.close());

  function forEachScene(drawn, check, { extended = extensions, rules = policies } = {}) {
    const scenes = record({ policies: rules, extensions: extended, tables });
    const property = fc.asyncProperty(scenes, drawn, async (given, queries) => {
      const scene = { world, ...given, tables: asStored({ world }, given.tables) };
      const send = clientFor(database, scene);
      if (send === undefined) return note("a misplaced term");
      await database.store(scene.tables);
      await check(scene, send, queries);
    });
    return fc.assert(property, { seed: seed + at, numRuns, endOnFailure: true, unbiased: true });
  }

  const describing = (scene, query, outcome) => JSON.stringify({ query, outcome, expected: expected(scene, query) });

  test("every query agrees with the oracle, and a refused write changes nothing", () =>
    forEachScene(listOf(fc.oneof(reads, writes), 14), async (first, send, queries) => {
      let scene = first;
      for (const query of queries) {
        const outcome = await send(query);
        const [now, after] = [await database.stored(), tablesAfter(scene, query, outcome)];
        note(`${query.model}.${query.method} ${outcome.refusal ?? "done"}`);
        if (mayGiveLess(scene) && !isDeepStrictEqual(now, after)) return expectNoMore(scene, query, outcome, now);
        expect(after, describing(scene, query, outcome)).toBeDefined();
        expect(now, describing(scene, query, outcome)).toEqual(after);
        scene = { ...scene, tables: after };
      }
    }));

  function expectNoMore(scene, query, outcome, now) {
    const [right, message] = [expected(scene, query), describing(scene, query, outcome)];
    if (outcome.refusal !== undefined) return expect(now, message).toEqual(scene.tables);
    if (!["updateMany", "deleteMany"].includes(query.method)) {
      expect(right.refusals, message).toBeUndefined();
      return expect(isWithin(outcome.result, asJson(right.result)), message).toBe(true);
    }
    const action = query.method.replace("Many", "");
    for (const { id } of scene.tables.doc.filter((row) => !now.doc.some((other) => isDeepStrictEqual(row, other)))) {
      expect(
        expected(scene, { model: "doc", method: "authorize", args: { action, where: { id } } }).refusals,
        message,
      ).toBeUndefined();
    }
  }

  // These leave out the dates, so that every answer is exact.
  const undated = policies.filter((drawn) => !/"(day|long)"/.test(JSON.stringify(drawn)));
  const inTransaction = oneOf([[], [], ["logging"], ["pay"]]);

  test("a read that a write interrupts gives each row as one of the two states has it", () => {
    const scrubs = listOf(oneOf(["t1", "t2", "t3", null]), 4);
    return forEachScene(
      fc.tuple(docReads, scrubs),
      async (scene, send, [query, codes]) => {
        const doc = scene.tables.doc.map((row, index) => ({ ...row, salary: row.id, teamCode: codes[index] }));
        const later = { ...scene, tables: { ...scene.tables, doc } };
        database.hooks.afterSelect = () => {
          database.hooks.afterSelect = undefined;
          const { prisma } = database;
          return prisma.$transaction(
            doc.map(({ id, salary, teamCode }) => prisma.doc.update({ where: { id }, data: { salary, teamCode } })),
          );
        };
        const { result } = await send(query);
        const either = asJson([scene, later].flatMap((one) => expected(one, query).result));
        // A field may be missing from the old row if it is hidden in the new one.
        const withoutCan = (row) => ({ ...row, can: null });
        for (const row of result) {
          expect(
            either.some((other) => isWithin(withoutCan(row), other)),
            describing(scene, query, result),
          ).toBe(true);
          note("an interrupted read");
        }
      },
      { extended: inTransaction, rules: undated },
    );
  });

  /** Whether the outcomes and the tables are what these writes would give, one after the other. */
  function isSerial(scene, queries, outcomes, now) {
    const after = queries.reduce(
      (current, query, index) => current && tablesAfter({ ...scene, tables: current }, query, outcomes[index]),
      scene.tables,
    );
    return isDeepStrictEqual(after, now);
  }

  /** Rules under which each of two documents can stop a write to the other. */
  const entangled = fc.tuple(undated, oneOf([{ not: true }, {}])).map(([drawn, sense]) => {
    const some = { relation: "team", where: { relation: "docs", where: { column: "qty", operator: "gt", value: 1 } } };
    const rule = { effect: "deny", actions: ["update", "delete"], when: sense.not ? { not: some } : some };
    return {
      ...drawn,
      doc: [{ effect: "allow", actions: ["view", "update", "delete"], when: { always: true } }, rule],
    };
  });

  test("two writes at once end as if one had run first", () =>
    forEachScene(
      listOf(listOf(weighted([3, docWrites], [1, writes]), 2), 6),
      async (first, send, pairs) => {
        for (const pair of pairs) {
          const doc = first.tables.doc.map((row) => ({ ...row, teamCode: row.id < 4 ? "t2" : row.teamCode }));
          const scene = { ...first, tables: { ...first.tables, doc } };
          await database.store(scene.tables);
          const outcomes = await Promise.all(pair.map((query) => send(query)));
          const now = await database.stored();
          const isEither =
            isSerial(scene, pair, outcomes, now) || isSerial(scene, pair.toReversed(), outcomes.toReversed(), now);
          expect(isEither, JSON.stringify({ pair, outcomes })).toBe(true);
          if (outcomes.every(({ refusal }) => !refusal)) note("two writes done");
        }
      },
      { extended: inTransaction, rules: fc.oneof(undated, entangled) },
    ));

  test("moves at once, at any isolation levels, leave no cycle and the right paths", () => {
    const level = oneOf(isPostgres ? [undefined, "ReadCommitted", "RepeatableRead", "Serializable"] : [undefined]);
    const open = [{ effect: "allow", actions: ["view", "update"], when: { always: true } }];
    return forEachScene(
      listOf(fc.tuple(moves, level), 4),
      async (scene, send, drawn) => {
        for (const { refusal } of await Promise.all(drawn.map(([query, one]) => send(query, one)))) {
          expect([undefined, 409]).toContain(refusal);
          note(`a move ${refusal ?? "done"}`);
        }
        const now = await database.stored();
        expect(now.folderPath).toEqual(asStored(scene, now).folderPath);
        const tops = now.folder.filter(({ parentId }) => parentId === null).map(({ id }) => id);
        expect(now.folderPath.filter(({ ancestorId }) => tops.includes(ancestorId))).toHaveLength(now.folder.length);
      },
      { extended: inTransaction, rules: fc.constant({ folder: open }) },
    );
  });
});

test("the draws reach every kind of outcome", () => {
  const kinds = [
    ...["findMany", "authorize", "create", "update", "updateMany", "delete", "deleteMany"].map(
      (one) => `doc.${one} done`,
    ),
    ...["create", "update", "delete", "authorize"].map((one) => `doc.${one} 403`),
    ...["team.delete done", "team.delete 409", "team.update done", "folder.update 409", "doc.update database"],
    ...[`doc.findMany ${TOO_LONG}`, "a misplaced term", "an interrupted read", "two writes done", "a move 409"],
  ];
  expect(
    kinds.filter((kind) => !counts[kind]),
    JSON.stringify(counts),
  ).toEqual([]);
});
