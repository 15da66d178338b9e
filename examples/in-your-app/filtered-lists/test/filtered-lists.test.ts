import assert from "node:assert/strict";
import { test } from "node:test";
import { GET } from "@/app/api/tasks/route";
import { prisma } from "@/lib/prisma";
import { signedInAs } from "./session";

test("a search and its counts hold only what the caller may view", async () => {
  await prisma.task.createMany({
    data: [
      { title: "Plan the launch", assigneeId: "alice" },
      { title: "Plan the party", assigneeId: "alice", isPrivate: true },
    ],
  });
  const search = async (id: string, q: string): Promise<unknown> =>
    (await (await signedInAs(id)).route(GET, { searchParams: { q } })).json();

  assert.deepEqual(await search("alice", "party"), { items: [{ title: "Plan the party" }], total: 1, editable: 1 });
  assert.deepEqual(await search("bob", "Plan"), { items: [{ title: "Plan the launch" }], total: 1, editable: 0 });
});
