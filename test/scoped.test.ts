import { expect, test } from "vitest";
import { z } from "zod";
import { allow, deny, has, isMember, not, policy } from "@/lib/access";
import { prisma } from "@/lib/db/prisma";
import { orgId, userId } from "@/lib/demo/personas";
import { orderId } from "@/lib/demo/trade";
import { postId, roomId } from "@/lib/demo/writing";
import { simpleFeature } from "@/lib/deprecated/lib/features/simple-feature";
import { personPolicy } from "@/lib/features/people/policy";
import { dbFor } from "@/lib/writes/db";
import { callerOf, withDemo } from "./calls";

// What a service gets if it calls Keyward's scoped client and checks nothing itself.

withDemo();

const as = async (persona) => dbFor(await callerOf(persona));
const idsOf = (rows) => rows.map(({ id }) => id).sort();
const changes = () => prisma().auditEvent.findMany({ where: { kind: "change" }, orderBy: { id: "asc" } });

async function expectRefusal(status, write) {
  const stored = async () => [await prisma().post.findMany(), await prisma().order.findMany(), await changes()];
  const before = await stored();
  await expect(write()).rejects.toMatchObject({ status });
  expect(await stored()).toEqual(before);
}

test("findMany gives a member the published posts and their own draft, and an outsider nothing", async () => {
  const published = ["welcome", "laptops", "leave", "styleGuide", "stocktake", "memberPost"];
  expect(idsOf(await (await as("member")).post.findMany())).toEqual(
    [...published, "memberDraft"].map((name) => postId[name]).sort(),
  );
  expect(await (await as("globexOwner")).post.findMany()).toEqual([]);
});

test.each([
  ["someone else's post", "styleGuide", {}, 403],
  ["someone else's draft", "editorDraft", {}, 404],
  ["another organization's post", "globexStory", {}, 404],
  ["their own post, to give it away", "memberPost", { authorId: userId.editor }, 403],
  ["their own post, to move it to another organization", "memberPost", { orgId: orgId.globex }, 403],
])("a member's update of %s changes nothing", async (_, post, more, status) => {
  const member = await as("member");
  await expectRefusal(status, () =>
    member.post.update({ where: { id: postId[post] }, data: { title: "Mine", ...more } }),
  );
});

test("a buyer cannot approve their order by updating it, nor by naming the action", async () => {
  const change = { where: { id: orderId.memberPending }, data: { status: "approved" } };
  await expectRefusal(409, async () => (await as("member")).order.update(change));
  await expectRefusal(403, async () => (await as("member")).order.update({ ...change, action: "approve" }));
});

const common = { orgId: orgId.acme, search: "" };
const order = { productName: "Rope", priceCents: 1, ageRestricted: false, quantity: 1, placedById: userId.member };

test.each([
  ["member", "post", "authorId", { title: "New", body: "", status: "draft" }],
  ["member", "feedback", "authorId", { body: "New" }],
  ["member", "message", "authorId", { body: "New", roomId: roomId.everyone, sequence: 999 }],
  ["admin", "product", "creatorId", { name: "New", priceCents: 1 }],
  ["admin", "room", "creatorId", { name: "New" }],
  ["admin", "invitation", "inviterId", { email: "new@example.com", roles: "", hash: "new", expiresAt: new Date() }],
])("the %s may create a %s in their own name only", async (persona, model, owner, values) => {
  const create = async (id) => (await as(persona))[model].create({ data: { ...common, ...values, [owner]: id } });
  const before = await prisma()[model].findMany();
  await expectRefusal(403, () => create(userId.owner));
  expect(await prisma()[model].findMany()).toEqual(before);
  const { id } = await create(userId[persona]);
  expect(await prisma()[model].delete({ where: { id } })).toMatchObject({ [owner]: userId[persona] });
});

test("an order starts as pending, and as its buyer's own", async () => {
  const product = await prisma().product.findFirst({ where: { orgId: orgId.acme, ageRestricted: false } });
  const member = await as("member");
  const place = (more) => member.order.create({ data: { ...common, ...order, productId: product.id, ...more } });
  await expectRefusal(403, () => place({ status: "approved" }));
  await expectRefusal(403, () => place({ placedById: userId.owner }));
  expect(await place({})).toMatchObject({ status: "pending" });
});

test("a transaction's writes and their audit rows commit together or not at all", async () => {
  const rename = (tx, name) => tx.post.update({ where: { id: postId[name] }, data: { title: "Together" } });
  const member = await as("member");
  const renameBoth = (second) =>
    member.$transaction(async (tx) => [await rename(tx, "memberPost"), await rename(tx, second)]);
  await expectRefusal(403, () => renameBoth("styleGuide"));
  const before = await changes();
  await renameBoth("memberDraft");
  expect((await changes()).slice(before.length)).toMatchObject([
    { target: postId.memberPost },
    { target: postId.memberDraft },
  ]);
});

test("so do those of a nested write, each under its own policy", async () => {
  const member = await as("member");
  const rename = (name) => ({ where: { id: postId[name] }, data: { title: "Nested" } });
  const renameAll = (...names) =>
    member.user.update({ where: { id: userId.member }, data: { posts: { update: names.map(rename) } } });
  await expectRefusal(404, () => renameAll("memberPost", "styleGuide"));
  const before = await changes();
  await renameAll("memberPost", "memberDraft");
  await member.post.updateManyAndReturn({ data: { title: "Both" } });
  expect((await changes()).slice(before.length)).toMatchObject([
    { target: postId.memberPost },
    { target: postId.memberDraft },
    ...[postId.memberDraft, postId.memberPost].sort().map((target) => ({ target, detail: "title" })),
  ]);
});

test("simpleFeature does not search a field that a rule can hide", async () => {
  const secretive = policy("Post", {}, () => [
    allow(["view", "create"], "member", isMember),
    deny("view", "private", not(has("post:edit:any"))).on("body"),
  ]);
  const fields = { title: z.string(), body: z.string(), status: z.string() };
  const { endpoints } = simpleFeature("posts", secretive, { fields, owner: "authorId" });
  const input = { title: "giraffe", body: "zebra", status: "draft" };
  const { id } = await endpoints.create.run(await callerOf("owner"), { input });
  const search = async (q) => (await endpoints.list.run(await callerOf("viewer"), { input: { q, limit: 5 } })).items;
  expect([idsOf(await search("giraffe")), await search("zebra")]).toEqual([[id], []]);
  await prisma().post.delete({ where: { id } });
});

test("someone who manages members sees the accounts granted to the one whom they view as", async () => {
  const viewing = { ...(await callerOf("manager")), viewer: await callerOf("owner") };
  const granted = await dbFor(viewing).account.findMany({ where: { grants: { some: { userId: userId.manager } } } });
  expect(granted.map(({ name }) => name).sort()).toEqual(["Purchasing card", "Travel card"]);
});

test("an allowed write is audited, with the names of its fields and none of their values", async () => {
  await (await as("member")).post.update({ where: { id: postId.memberDraft }, data: { title: "Secret", search: "" } });
  expect((await changes()).at(-1)).toMatchObject({
    action: "post.update",
    target: postId.memberDraft,
    detail: "title",
    actorId: userId.member,
  });
});

test("updateMany touches only the caller's own posts", async () => {
  expect(await (await as("member")).post.updateMany({ data: { body: "Gone" } })).toEqual({ count: 2 });
  expect(idsOf(await prisma().post.findMany({ where: { body: "Gone" } }))).toEqual(
    [postId.memberDraft, postId.memberPost].sort(),
  );
});

test("a write is checked by the access that its caller has once it holds the lock", async () => {
  const editor = await as("editor");
  const where = { orgId_userId: { orgId: orgId.acme, userId: userId.editor } };
  await prisma().membership.update({ where, data: { denies: "post:edit:any" } });
  await prisma().organization.update({ where: { id: orgId.acme }, data: { accessVersion: { increment: 1 } } });
  await expectRefusal(403, () => editor.post.update({ where: { id: postId.welcome }, data: { title: "Late" } }));
});

test("an include leads to no draft, closed room or private column", async () => {
  const include = { posts: true, messages: true, memberships: true };
  const elena = await (await as("member")).user.findUniqueOrThrow({ where: { id: userId.editor }, include });
  expect(idsOf(elena.posts)).toEqual([postId.styleGuide]);
  expect(elena.messages.map((message) => message.roomId)).not.toContain(roomId.launch);
  expect(elena.memberships).toEqual([{ orgId: orgId.acme, userId: userId.editor, active: true }]);
  expect(Object.keys(elena).sort()).toEqual([
    "createdAt",
    "demo",
    "id",
    "memberships",
    "messages",
    "name",
    "posts",
    "search",
  ]);
});

test("an account is seen from its own organizations only, and its address by their administrators", async () => {
  const owner = await as("owner");
  expect(await owner.user.findUnique({ where: { id: userId.globexOwner } })).toBeNull();
  expect(await owner.user.findUnique({ where: { id: userId.member } })).toHaveProperty("email");
  expect(await (await as("member")).user.count({ where: { email: { contains: "@" } } })).toBe(1);
});

test("a salary is neither shown nor summed for someone who may not read it", async () => {
  const people = (await as("manager")).$using(personPolicy).membership;
  const rows = await people.findMany();
  const paid = rows.filter((row) => "salaryCents" in row);
  expect(rows.length).toBeGreaterThan(1);
  expect(paid.map((row) => row.userId)).toEqual([userId.manager]);
  expect(await people.aggregate({ _sum: { salaryCents: true } })).toEqual({
    _sum: { salaryCents: paid[0].salaryCents },
  });
});

test("sessions have no policy, so they cannot be reached", async () => {
  await expect((await as("owner")).session.findMany()).rejects.toThrow("Session, which has no policy");
});
