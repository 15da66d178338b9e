import { setTimeout as sleep } from "node:timers/promises";
import { test } from "../support";
import { clientAs } from "../support/client";
import { dataOf, expectKept, keepWriting, moved } from "./support";

test("after kill -9 amid writes, twenty times over, every acknowledged write is there with its audit row @slow", async ({
  launch,
}) => {
  test.setTimeout(900_000);
  let server = await launch();
  const admin = await clientAs(server.url, "admin");
  const acknowledged = [];

  for (let round = 0; round < 20; round++) {
    const load = keepWriting(moved(admin, server));
    await load.reach(5);
    // A different wait each time, so that the kill falls on different steps of a write.
    await sleep(round);
    await server.stop("SIGKILL");
    await load.stop();
    acknowledged.push(...load.acknowledged);
    server = await launch(dataOf(server));
  }

  await expectKept(moved(admin, server), acknowledged);
});
