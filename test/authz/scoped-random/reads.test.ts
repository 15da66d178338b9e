import { isDeepStrictEqual } from "node:util";
import { test } from "vitest";
import { clientFor } from "./client";
import { store } from "./database";
import { listOf } from "./draw/basics";
import { reads } from "./draw/reads";
import { UNSORTABLE, expected } from "./oracle";
import { inView, mayRead } from "./oracle/access";
import { expectOutcome, forEachScene, tally } from "./property";
import { MODELS, columnsOf } from "./shape";

/** The same rows, with nothing hidden within the tenant. */
const unrestricted = ({ policies, caller, tables }) => ({
  policies: policies.map(({ model }) => ({ model, omit: [], rules: [] })),
  caller: { orgId: caller.orgId, root: true },
  tables,
});

test("every read agrees with the oracle, over random policies, callers, rows and queries", async () => {
  const { note, expectAtLeast } = tally();
  await forEachScene(listOf(reads, 25), async (scene, queries) => {
    await store(scene.tables);
    const send = clientFor(scene);
    for (const query of queries) {
      const outcome = await send(query);
      expectOutcome(scene, query, outcome);

      const { model, method, args } = query;
      const { result, refusal } = outcome;
      note("refused sort", refusal === UNSORTABLE);
      if (refusal) continue;
      const rows = inView(scene, model);
      const isFound = [result ?? []].flat().length > 0 && result !== 0;
      const text = JSON.stringify(args);
      note("some rows hidden", rows.length > 0 && rows.length < inView(unrestricted(scene), model).length);
      note(
        "some fields hidden",
        rows.some((row) => !mayRead(scene, model, row, columnsOf(model))),
      );
      note("found", isFound);
      const sorts = [args.orderBy ?? []].flat().flatMap(Object.keys);
      note(
        "sorted by a relation",
        sorts.some((name) => name in MODELS[model].relations),
      );
      note(
        `${method} narrowed by rules`,
        isFound && !isDeepStrictEqual(result, expected(unrestricted(scene), query).result),
      );
      note("found from a cursor", isFound && "cursor" in args);
      note("found through a relation filter", isFound && /"(some|every|none|is|isNot)"/.test(text));
      note(
        "found two relations deep",
        /("(boss|staff|card|notes|person|owner|folder|tags)":\[?\{[^}]*){2}/.test(JSON.stringify(result)),
      );
    }
  });
  expectAtLeast({
    "some rows hidden": 500,
    "some fields hidden": 400,
    found: 1000,
    "found from a cursor": 60,
    "found through a relation filter": 300,
    "found two relations deep": 60,
    "refused sort": 100,
    "sorted by a relation": 4,
    "findMany narrowed by rules": 300,
    "findFirst narrowed by rules": 20,
    "findUnique narrowed by rules": 20,
    "count narrowed by rules": 40,
    "aggregate narrowed by rules": 40,
    "groupBy narrowed by rules": 40,
  });
});
