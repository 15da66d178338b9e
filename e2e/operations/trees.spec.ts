import { setTimeout as sleep } from "node:timers/promises";
import { withSql } from "@/test/sql";
import { expect, folderId, succeeds, test } from "../support";
import { clientAs } from "../support/client";
import { sizes } from "../support/sweeps";
import { dataOf, moved } from "./support";
import { expectOneOfTwoRefused } from "./trees";

test("of two simultaneous changes that would together make a cycle or a 65th level, one is refused", async ({ as }) => {
  await expectOneOfTwoRefused([await as("owner"), await as("owner")]);
});

/** Each folder's parent, once its stored paths are shown to be exactly those that the parent columns imply. */
async function consistentParents(env) {
  const [folders, paths] = await withSql(env, async ({ rows }) => [
    await rows(`SELECT id, "parentId" FROM "Folder"`),
    await rows(`SELECT * FROM "FolderPath"`),
  ]);
  const parents = new Map(folders.map(({ id, parentId }) => [id, parentId]));
  const upFrom = (id) => (id === null ? [] : [id, ...upFrom(parents.get(id))]);
  expect(paths.map((path) => `${path.ancestorId} ${path.descendantId}`).sort()).toEqual(
    folders.flatMap(({ id }) => upFrom(id).map((above) => `${above} ${id}`)).sort(),
  );
  return parents;
}

for (const [rounds, tags] of sizes(3, 8)) {
  test(`after kill -9 amid moves, ${rounds} times over, the tree is whole and access follows it ${tags}`, async ({
    launch,
  }) => {
    test.setTimeout(600_000);
    let server = await launch();
    const [owner, engineer] = [await clientAs(server.url, "owner"), await clientAs(server.url, "engineer")];
    const folders = [];
    for (let at = 0; at < 200; at++) {
      const parentId = at === 0 ? folderId.plans : folders[Math.max(0, at - 5)];
      folders.push((await succeeds(owner.post("folders", { name: `Folder ${at}`, parentId }), 201)).id);
    }
    const document = await succeeds(owner.post("documents", { title: "Deep", folderId: folders.at(-1) }), 201);

    let acknowledged = 0;
    for (let round = 0; round < rounds; round++) {
      const mover = moved(owner, server);
      const wanted = acknowledged + 2;
      const moving = (async () => {
        for (;;) {
          const parentId = acknowledged % 2 === 0 ? folderId.board : folderId.plans;
          const reply = await mover.patch(`folders/${folders[0]}`, { parentId }).catch(() => null);
          if (reply === null) return;
          expect(reply.status).toBe(200);
          acknowledged++;
        }
      })();
      await expect.poll(() => acknowledged, { intervals: [2], timeout: 60_000 }).toBeGreaterThanOrEqual(wanted);
      // A different wait each time, so that the kill falls on different steps of a move.
      await sleep(10 + (round * 96) / rounds);
      await server.stop("SIGKILL");
      await moving;
      server = await launch(dataOf(server));

      const isInPlans = (await consistentParents(server.env)).get(folders[0]) === folderId.plans;
      const reader = moved(engineer, server);
      expect(await reader.status(`documents/${document.id}`)).toBe(isInPlans ? 200 : 404);
      expect((await succeeds(reader.get("documents?limit=1"))).items[0].id === document.id).toBe(isInPlans);
      // Each stored move has its audit row, and one that was cut off after its commit was not acknowledged.
      const audited = (await moved(owner, server).all("audit?q=folder.move&limit=100")).length;
      expect([acknowledged, acknowledged + 1]).toContain(audited);
      expect(audited % 2 === 0).toBe(isInPlans);
      acknowledged = audited;
    }
  });
}
