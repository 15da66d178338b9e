import sharp from "sharp";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { allow, anyone, has, policy } from "@/lib/access";
import { minutesAfter } from "@/lib/base/clock";
import { prisma } from "@/lib/db/prisma";
import { orgId, userId } from "@/lib/demo/personas";
import { productId } from "@/lib/demo/trade";
import { postId, roomId } from "@/lib/demo/writing";
import { catalog } from "@/lib/features/catalog";
import { itemOf, resource } from "@/lib/resources";
import { dbFor } from "@/lib/writes/db";
import { write } from "@/lib/writes/write";
import { api, callerOf, withDemo } from "./calls";

withDemo();

const log = () => prisma().auditEvent.findMany({ orderBy: { id: "asc" } });

/** The audit rows that some work adds. */
async function loggedBy(work) {
  const { length } = await log();
  await work();
  const rows = (await log()).slice(length);
  return rows.map(({ kind, action, target, detail, before, after }) => {
    return { kind, action, target, detail, before: JSON.parse(before), after: JSON.parse(after) };
  });
}

async function expectRefusal(problem, work) {
  const models = ["membership", "shareLink", "accessRequest", "product", "post", "organization", "auditEvent"];
  const stored = () => Promise.all(models.map((model) => prisma()[model].findMany()));
  const before = await stored();
  await expect(work()).rejects.toMatchObject(problem);
  expect(await stored()).toEqual(before);
}

async function grantTemporarily(persona, key, org = "acme") {
  const role = await prisma().role.findFirst({ where: { orgId: orgId[org], key } });
  const request = { minutes: 60, reason: "Cover", status: "approved", until: minutesAfter(new Date(), 60) };
  return prisma().accessRequest.create({
    data: { ...request, orgId: orgId[org], requesterId: userId[persona], roleId: role.id },
  });
}

describe("a new feature whose handler calls only db.membership.update", () => {
  const deskPolicy = policy("Membership", { type: "desk", actions: ["view", "update"], version: "version" }, () => [
    allow("view", "anyone", anyone),
    allow("update", "manager", has("member:manage")),
  ]);
  const desk = resource(deskPolicy, {
    path: "desks",
    item: itemOf({ jobTitle: z.string().nullable(), version: z.number() }, ["update"]),
    label: ({ userId }) => userId,
    search: ["jobTitle"],
    decidesAccess: { fields: ["active"], label: "A desk" },
  });
  const update = desk.update(z.object({}), ({ db, caller, id, input }) =>
    db.membership.update({ where: { orgId_userId: { orgId: caller.orgId, userId: id } }, data: input }),
  );

  const change = (caller, persona, input, version) =>
    update.handle({ caller, db: dbFor(caller), input, version, id: userId[persona], catalog });
  const stored = (persona, org = "acme") =>
    prisma().membership.findFirst({ where: { orgId: orgId[org], userId: userId[persona] } });

  test("gets its version raised, its search text and an audit row without values", async () => {
    const [admin, { version }] = [await callerOf("admin"), await stored("junior")];
    const rows = await loggedBy(() => change(admin, "junior", { jobTitle: "Café lead" }, version));
    expect(await stored("junior")).toMatchObject({ jobTitle: "Café lead", search: "CAFE LEAD", version: version + 1 });
    expect(rows).toEqual([
      { kind: "change", action: "desk.update", target: userId.junior, detail: "jobTitle", before: null, after: null },
    ]);
  });

  test("answers 404, then 403, then 412", async () => {
    const [admin, member] = [await callerOf("admin"), await callerOf("member")];
    await expectRefusal({ status: 404 }, () => change(member, "globexOwner", { jobTitle: "Late" }, 999));
    await expectRefusal({ status: 403 }, () => change(member, "junior", { jobTitle: "Late" }, 999));
    await expectRefusal({ status: 412 }, () => change(admin, "junior", { jobTitle: "Late" }, 999));
  });

  test("takes the lock: of two saves of one version, one wins", async () => {
    const [admin, { version }] = [await callerOf("admin"), await stored("junior")];
    const results = await Promise.allSettled(
      ["One", "Two"].map((jobTitle) => change(admin, "junior", { jobTitle }, version)),
    );
    expect(results.map(({ reason }) => (reason ? reason.status : 200)).sort()).toEqual([200, 412]);
  });

  test("is judged by the access that its caller has once it holds the lock", async () => {
    const admin = await callerOf("admin");
    await api("owner", "PATCH members/[id]", userId.admin, { denies: ["member:manage"] });
    await expectRefusal({ status: 403 }, () => change(admin, "junior", { jobTitle: "Late" }));
    await api("owner", "PATCH members/[id]", userId.admin, { denies: [] });
  });

  test("needs step-up for a change of access, and for no other", async () => {
    const stale = { ...(await callerOf("admin")), confirmSensitive: true, signedInAt: minutesAfter(new Date(), -11) };
    await expectRefusal({ status: 403, details: { rule: "step-up" } }, () =>
      change(stale, "junior", { active: false }),
    );
    await change(stale, "junior", { jobTitle: "Clerk", active: true });
    await change({ ...stale, signedInAt: new Date() }, "junior", { active: false });
    expect(await stored("junior")).toMatchObject({ jobTitle: "Clerk", active: false });
  });

  test("can't change access through a temporary role, but can change content", async () => {
    await grantTemporarily("viewer", "admin");
    const viewer = await callerOf("viewer");
    const refusal = { status: 403, message: expect.stringContaining("Your temporary roles don't count here.") };
    await expectRefusal(refusal, () => change(viewer, "editor", { jobTitle: "Gone", active: false }));
    await change(viewer, "editor", { jobTitle: "Writer" });
    expect(await stored("editor")).toMatchObject({ jobTitle: "Writer", active: true });
  });

  test("can't leave an organization without an owner", async () => {
    const root = await callerOf("root", "globex");
    const refusal = { status: 409, message: "An organization must keep one active owner." };
    await expectRefusal(refusal, () => change(root, "globexOwner", { active: false }));
  });

  test("logs a change of access with before and after, and ends the requests and links that depended on it", async () => {
    const request = await grantTemporarily("member", "finance");
    const admin = await callerOf("admin");
    const rows = await loggedBy(() => change(admin, "member", { active: false }));
    expect(rows[0]).toEqual({
      kind: "access",
      action: "desk.update",
      target: userId.member,
      detail: "A desk",
      before: { active: true },
      after: { active: false },
    });
    expect(rows.map(({ action }) => action)).toEqual(expect.arrayContaining(["access-request.delete", "link.lapse"]));
    expect(await prisma().accessRequest.findUnique({ where: { id: request.id } })).toMatchObject({ status: "ended" });
    expect(await prisma().shareLink.count({ where: { makerId: userId.member } })).toBe(0);
    await change(admin, "member", { active: true });
  });
});

describe("a declaration", () => {
  const rules = () => [allow(["view", "update"], "anyone", anyone)];
  const options = { path: "x", item: itemOf({}, []), label: () => "", decidesAccess: false };

  test("is needed before a policy can write", async () => {
    const db = dbFor(await callerOf("owner")).$using(policy("Post", rules));
    const rename = () => db.post.update({ where: { id: postId.welcome }, data: { title: "Undeclared" } });
    await expectRefusal(
      { message: expect.stringContaining("Say whether the post policy's records decide access") },
      rename,
    );
  });

  test("can't forget a version column, or search a column that is hidden", () => {
    expect(() => resource(policy("Post", rules), options)).toThrow(
      'Name it in the post policy: { version: "version" }',
    );
    const omitting = policy("Post", { omit: ["body"], version: "version" }, rules);
    expect(() => resource(omitting, { ...options, search: ["body"] })).toThrow("Post.body can be hidden");
  });
});

test("a refused write that a handler catches leaves no audit row, and the others keep theirs", async () => {
  const rename = (db, name) => db.post.update({ where: { id: postId[name] }, data: { title: "Caught" } });
  const member = await callerOf("member");
  const rows = await loggedBy(() =>
    write(member, async (caller) => {
      const both = dbFor(caller).$transaction(async (db) => [
        await rename(db, "memberPost"),
        await rename(db, "styleGuide"),
      ]);
      await expect(both).rejects.toMatchObject({ status: 403 });
      await rename(dbFor(caller), "memberDraft");
    }),
  );
  expect(rows.map(({ target }) => target)).toEqual([postId.memberDraft]);
  expect(await prisma().post.count({ where: { title: "Caught" } })).toBe(1);
});

describe("the log", () => {
  test("has a product's age limit as access, and its price as content", async () => {
    const { categoryId } = await prisma().product.findUnique({ where: { id: productId.tent } });
    const rows = await loggedBy(() =>
      api("manager", "PATCH products/[id]", productId.tent, { ageRestricted: true, priceCents: 7777 }),
    );
    expect(rows).toMatchObject([
      {
        kind: "access",
        action: "product.update",
        before: { categoryId, ageRestricted: false },
        after: { categoryId, ageRestricted: true },
      },
      { kind: "change", action: "product.update", detail: "priceCents", before: null, after: null },
    ]);
  });

  test("has a new manager as access, and never a salary or a birth date", async () => {
    const input = { managerId: userId.finance, birthDate: "1987-06-05", salaryCents: 7654321 };
    const rows = await loggedBy(() => api("owner", "PATCH people/[id]", userId.intern, input));
    expect(rows).toMatchObject([
      {
        kind: "access",
        action: "person.update",
        target: userId.intern,
        before: { managerId: userId.engineer },
        after: { managerId: userId.finance, birthDate: "a new date" },
      },
      { kind: "change", action: "person.update", detail: "salaryCents" },
    ]);
    expect(JSON.stringify(rows)).not.toMatch(/1987-|7654321/);
  });

  test("has the reports of a manager who is removed as changes of access", async () => {
    const rows = await loggedBy(() => api("owner", "DELETE members/[id]", userId.lead));
    expect(rows).toContainEqual(
      expect.objectContaining({
        kind: "access",
        target: userId.engineer,
        before: { managerId: userId.lead },
        after: { managerId: null },
      }),
    );
  });

  test("has a room's new key as access, and not the key", async () => {
    const rows = await loggedBy(() => api("root", "PATCH rooms/[id]", roomId.everyone, { key: "open-sesame" }));
    expect(rows).toMatchObject([{ kind: "access", action: "room.share", after: { key: "a new key" } }]);
    expect(JSON.stringify(rows)).not.toContain("sesame");
  });

  test("has a claim, but not the room's key in one", async () => {
    const [first, second] = ["sesame", "swordfish"].map((value) => ({ type: "key", value }));
    const floor = { type: "floor", value: "3" };
    await api("owner", "PATCH members/[id]", userId.junior, { claims: [first] });
    const [row] = await loggedBy(() =>
      api("owner", "PATCH members/[id]", userId.junior, { claims: [floor, first, second] }),
    );
    expect(row.before.claims).toEqual([{ type: "key", value: "key 1" }]);
    expect(row.after.claims).toEqual([floor, { type: "key", value: "key 1" }, { type: "key", value: "a new key" }]);
    expect(JSON.stringify(await log())).not.toMatch(/sesame|swordfish/);
  });

  test("has one row for a replaced logo, and one for a removed logo", async () => {
    const picture = sharp({ create: { width: 8, height: 8, channels: 3, background: "red" } });
    const image = (await picture.png().toBuffer()).toString("base64");
    await api("owner", "PUT settings/logo", {}, { image });
    const rows = await loggedBy(async () => {
      await api("owner", "PUT settings/logo", {}, { image });
      await api("owner", "DELETE settings/logo", {});
    });
    expect(rows.map(({ action }) => action)).toEqual(["logo.update", "logo.delete"]);
  });
});

test("a directory member who loses their last role loses their open requests too", async () => {
  const where = { orgId: orgId.acme, userId: userId.trainee };
  const { id } = await api("owner", "POST roles", {}, { key: "guest", name: "Guest" });
  await api("owner", "PATCH members/[id]", userId.trainee, { roles: ["guest"] });
  await prisma().membership.updateMany({ where, data: { byDirectory: true } });
  await prisma().teamMember.deleteMany({ where });
  const request = await grantTemporarily("trainee", "finance");
  const statusOf = async () => (await prisma().accessRequest.findUnique({ where: { id: request.id } })).status;
  await api("owner", "PATCH roles/[id]", id, { name: "Visitor" });
  expect(await statusOf()).toBe("approved");
  await api("owner", "PATCH roles/[id]", id, { active: false });
  expect(await statusOf()).toBe("ended");
});

describe("a caller's temporary role", () => {
  test("counts in the reply to a change of access that they may make without it", async () => {
    await grantTemporarily("hr", "finance");
    const reply = await api("hr", "PATCH people/[id]", userId.junior, { managerId: userId.finance });
    expect(reply).toMatchObject({ managerId: userId.finance, salaryCents: expect.any(Number) });
  });

  test("lets them create a folder that is locked from the start", async () => {
    await api("owner", "PATCH members/[id]", userId.member2, { roles: ["viewer"] });
    const create = () => api("member2", "POST folders", {}, { name: "Sealed", locked: true });
    await expectRefusal({ status: 403 }, create);
    await grantTemporarily("member2", "member");
    expect(await create()).toMatchObject({ name: "Sealed", locked: true });
  });
});
