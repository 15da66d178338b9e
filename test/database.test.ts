import { beforeEach, expect, test } from "vitest";
import { dryRun, prisma } from "@/lib/db/prisma";
import { folderId } from "@/lib/demo/documents";
import { orgId, userId } from "@/lib/demo/personas";
import { postId } from "@/lib/demo/writing";
import { api, withDemo } from "./calls";
import { reseed, snapshot, storedData, watchChanges } from "./database";
import { withSql } from "./sql";

// Hundreds of tests rely on these helpers, which read a journal. Here they are compared with reading every table.

withDemo();
beforeEach(reseed);

const post = { where: { id: postId.memberPost } };
const audit = (kind) =>
  prisma().auditEvent.create({ data: { orgId: orgId.acme, kind, action: "", target: "", detail: "", search: "" } });

async function storedRows() {
  const AuditEvent = await prisma().auditEvent.findMany({ orderBy: { id: "asc" } });
  return { ...(await storedData()), AuditEvent, Throttle: await prisma().throttle.findMany() };
}

test.each([
  ["an insert", ["Upgrade"], () => prisma().upgrade.create({ data: { name: "new" } })],
  ["an update", ["Post"], () => prisma().post.update({ ...post, data: { title: "Changed" } })],
  ["a value made null", ["Membership"], () => prisma().membership.updateMany({ data: { jobTitle: null } })],
  ["a delete", ["Post"], () => prisma().post.delete(post)],
  ["a cascade", ["Message", "Participant", "Room"], () => prisma().room.deleteMany()],
  ["another connection's write", ["Post"], () => withSql(process.env, ({ run }) => run('DELETE FROM "Post"'))],
  ["an audited change", ["AuditEvent"], () => audit("change")],
  ["an audited change of access", ["AuditEvent"], () => audit("access")],
  ["an audited refusal", [], () => audit("refusal")],
  [
    "an attempt that is counted",
    [],
    () => prisma().throttle.create({ data: { key: "", attempts: 1, resetAt: new Date() } }),
  ],
  ["a write that is rolled back", [], () => dryRun(() => prisma().post.delete(post))],
])("%s changes %j, and is undone", async (_, tables, write) => {
  const [before, changes] = [await storedRows(), await watchChanges()];
  await write();
  expect(await changes()).toEqual(tables);
  await reseed();
  expect(await storedRows()).toEqual(before);
});

test("the audit log is still append-only once it has been put back", async () => {
  await audit("change");
  await reseed();
  const { id } = await audit("change");
  await expect(prisma().$executeRaw`DELETE FROM "AuditEvent" WHERE id = ${id}`).rejects.toThrow("append-only");
});

test("a token's last use is no change, but its scopes are", async () => {
  const { id } = await api("member", "POST tokens", "", { name: "Sync", scopes: ["posts:read"] });
  const changes = await watchChanges();
  await prisma().token.update({ where: { id }, data: { lastUsedAt: new Date() } });
  expect(await changes()).toEqual([]);
  await prisma().token.update({ where: { id }, data: { lastUsedAt: new Date(), scopes: "posts:write" } });
  expect(await changes()).toEqual(["Token"]);
});

test("a snapshot and the seed are each put back, in any order", async () => {
  const seeded = await storedRows();
  await api("owner", "DELETE members/[id]", userId.member);
  const [arranged, restore] = [await storedRows(), await snapshot("arranged")];
  await api("owner", "PATCH folders/[id]", folderId.roadmap, { parentId: null });
  await restore();
  expect(await storedRows()).toEqual(arranged);
  await reseed();
  expect(await storedRows()).toEqual(seeded);
  await restore();
  expect(await storedRows()).toEqual(arranged);
  expect(arranged).not.toEqual(seeded);
});
