import { setTimeout } from "node:timers/promises";
import { beforeEach, describe, expect, test } from "vitest";
import { deny } from "@/lib/authz";
import { admin, ann, as, openPolicy, prisma, reset } from "./world";

beforeEach(reset);

const where = { id: 2 };
const stored = () => prisma.post.findUnique({ where });

test("of many callers who do the same thing at once, one succeeds", async () => {
  const publish = () =>
    as(admin).post.update({ where, data: { published: true, likes: { increment: 1 } }, action: "publish" });
  const outcomes = await Promise.allSettled(Array.from({ length: 4 }, publish));
  expect(outcomes.map(({ reason }) => reason?.status ?? 200).sort()).toEqual([200, 409, 409, 409]);
  expect(await stored()).toMatchObject({ likes: 3 });
});

// SQLite runs one transaction at a time.
describe.runIf(process.env.KEYWARD_TEST_POSTGRES)("a write that waits for another transaction's change", () => {
  async function untilBlocked() {
    const waiting = () =>
      prisma.$queryRaw`SELECT 1 FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`;
    while ((await waiting()).length === 0) await setTimeout(10);
  }

  /** The write passes its checks on the old row, and reaches the row only once `data` is committed. */
  async function racing(data, write) {
    let outcome;
    const change = async (other) => {
      await other.post.update({ where, data });
      outcome = write().catch(({ status }) => ({ status }));
      await untilBlocked();
    };
    await prisma.$transaction(change, { timeout: 60_000 });
    return outcome;
  }

  const title = "New";
  const WRITES = [
    ["update", (db) => db.post.update({ where, data: { title } }), { status: 409 }],
    [
      "update with include",
      (db) => db.post.update({ where, data: { title }, include: { comments: true } }),
      { status: 409 },
    ],
    [
      "update of a column that a rule reads",
      (db) => db.post.update({ where, data: { title, locked: false } }),
      { status: 409 },
    ],
    ["updateMany", (db) => db.post.updateMany({ where, data: { title } }), { count: 0 }],
    [
      "updateMany of a column that a rule reads",
      (db) => db.post.updateMany({ where, data: { title, locked: false } }),
      { count: 0 },
    ],
    ["delete", (db) => db.post.delete({ where }), { status: 409 }],
    ["deleteMany", (db) => db.post.deleteMany({ where }), { count: 0 }],
  ];

  test.each(WRITES)("%s is stopped by a lock that was set meanwhile", async (_, write, expected) => {
    expect(await racing({ locked: true }, () => write(as(ann)))).toEqual(expected);
    expect(await stored()).toMatchObject({ title: "Ann's draft", locked: true });
  });

  test.each(WRITES)("%s is stopped by a foreign key that was changed meanwhile", async (_, write, expected) => {
    const posts = openPolicy("Post", (post) => [
      deny(
        ["update", "delete"],
        "Bob's",
        post.author.matches((author) => author.name.is("Bob")),
      ).asConflict(),
      deny("update", "locked", post.locked.is(true)),
    ]);
    expect(await racing({ authorId: "bob" }, () => write(as(ann, posts)))).toEqual(expected);
    expect(await stored()).toMatchObject({ title: "Ann's draft", authorId: "bob" });
  });

  test.each(WRITES)("%s goes ahead if the change does not matter", async (name, write) => {
    expect(await racing({ likes: 9 }, () => write(as(ann)))).toMatchObject(
      name.includes("Many") ? { count: 1 } : where,
    );
    expect(await stored()).toEqual(name.startsWith("delete") ? null : expect.objectContaining({ title, likes: 9 }));
  });
});
