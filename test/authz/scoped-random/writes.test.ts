import { isDeepStrictEqual } from "node:util";
import { expect, test } from "vitest";
import { clientFor } from "./client";
import { sorted, store, stored } from "./database";
import { listOf } from "./draw/basics";
import { writes } from "./draw/writes";
import { expectOutcome, forEachScene, tally } from "./property";

test("every write agrees with the oracle, and a refused one changes nothing", async () => {
  const { note, expectAtLeast } = tally();
  await forEachScene(listOf(writes, 15), async (scene, queries) => {
    await store(scene.tables);
    const send = clientFor(scene);
    let { tables } = scene;
    for (const query of queries) {
      const before = tables;
      const outcome = await send(query);
      tables = expectOutcome({ ...scene, tables }, query, outcome);
      expect(await stored(), JSON.stringify(query)).toEqual(sorted(tables));
      note(`${query.method} ${outcome.refusal ?? (isDeepStrictEqual(before, tables) ? "idle" : "done")}`);
    }
  });
  expectAtLeast({
    "create done": 40,
    "create 400": 40,
    "create 403": 40,
    "createMany done": 5,
    "createMany 403": 10,
    "update done": 40,
    "update 400": 4,
    "update 403": 40,
    "update 404": 100,
    "updateMany done": 60,
    "updateMany 400": 5,
    "updateMany 403": 5,
    "delete done": 20,
    "delete 403": 10,
    "delete 404": 30,
    "delete 409": 5,
    "deleteMany done": 15,
  });
});
