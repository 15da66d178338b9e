import { expect } from "vitest";

/** Tries what docs/hierarchies.md says of its rules, on empty tables. */
export async function expectFolderRules(prisma, scope) {
  const [ann, bob] = [scope({ id: "ann" }), scope({ id: "bob" })];
  const make = (db, id, parentId, ownerId) => db.folder.create({ data: { id, name: id, parentId, ownerId } });
  const change = (db, id, action, data) => db.folder.update({ where: { id }, data, action });
  const seenByBob = async () => (await bob.folder.findMany({ orderBy: { id: "asc" } })).map(({ id }) => id);
  async function expectRefused(status, write) {
    const before = await prisma.folder.findMany();
    await expect(write()).rejects.toMatchObject({ status });
    expect(await prisma.folder.findMany()).toEqual(before);
  }

  await make(ann, "a", null, "ann");
  await make(ann, "b", "a", "ann");
  await make(ann, "c", "b", "ann");
  await make(bob, "his", null, "bob");
  await ann.share.create({ data: { folderId: "b", userId: "bob" } });
  expect(await seenByBob()).toEqual(["b", "c", "his"]);

  await expectRefused(403, () => make(bob, "d", "c", "bob"));
  await expectRefused(403, () => change(bob, "his", "move", { parentId: "c" }));
  await expectRefused(403, () => change(bob, "his", "update", { parentId: "c" }));
  await expectRefused(409, () => change(ann, "a", "move", { parentId: "c" }));
  await change(ann, "a", "lock", { locked: true });
  await expectRefused(409, () => make(ann, "d", "c", "ann"));
  await change(ann, "a", "lock", { locked: false });

  await change(ann, "c", "move", { parentId: "a" });
  expect(await seenByBob()).toEqual(["b", "his"]);
}
