import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { expect, test } from "vitest";
import { clientFor } from "./client";
import { store } from "./database";
import { listOf } from "./draw/basics";
import { reads } from "./draw/reads";
import { tables } from "./draw/rows";
import { inView } from "./oracle/access";
import { disguised } from "./oracle/disguise";
import { forEachScene, tally } from "./property";
import { MODEL_NAMES } from "./shape";

// This compares the client with itself, so it holds even if the oracle shares a mistake about what a query means.

/** `can` and a policy's own filter are decisions, and a rule may read what the caller may not. */
const plainReads = reads.filter((query) => !/"(can|POLICY)"/.test(JSON.stringify(query)));

test("no read depends on a row or a field that the caller may not view", async () => {
  const { note, expectAtLeast } = tally();
  await forEachScene(fc.tuple(tables, listOf(plainReads, 12)), async (scene, [other, queries]) => {
    const send = clientFor(scene);
    await store(scene.tables);
    const outcomes = [];
    for (const query of queries) outcomes.push(await send(query));

    const twin = { ...scene, tables: disguised(scene, other) };
    await store(twin.tables);
    for (const [at, query] of queries.entries()) {
      expect(await send(query), JSON.stringify(query)).toStrictEqual(outcomes[at]);
      note("found", [outcomes[at].result ?? []].flat().length > 0);
    }

    const differs = (read) => MODEL_NAMES.some((model) => !isDeepStrictEqual(read(scene, model), read(twin, model)));
    note("a hidden field changed", differs(inView));
    note(
      "a hidden row went",
      differs((one, model) => one.tables[model].length),
    );
  });
  expectAtLeast({ found: 500, "a hidden field changed": 60, "a hidden row went": 60 });
});
