import { setTimeout as sleep } from "node:timers/promises";
import { test } from "../support";
import { clientAs } from "../support/client";
import { sizes } from "../support/sweeps";
import { dataOf, expectKept, keepWriting, moved } from "./support";

for (const [rounds, tags] of sizes(5, 20)) {
  test(`after kill -9 amid writes, ${rounds} times over, every acknowledged write is there with its audit row ${tags}`, async ({
    launch,
  }) => {
    test.setTimeout(900_000);
    let server = await launch();
    const admin = await clientAs(server.url, "admin");
    const acknowledged = [];

    for (let round = 0; round < rounds; round++) {
      const load = keepWriting(moved(admin, server));
      await load.reach(5);
      // A different wait each time, so that the kill falls on different steps of a write.
      await sleep((20 * round) / rounds);
      await server.stop("SIGKILL");
      await load.stop();
      acknowledged.push(...load.acknowledged);
      server = await launch(dataOf(server));
    }

    await expectKept(moved(admin, server), acknowledged);
  });
}
