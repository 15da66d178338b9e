import { beforeEach, expect, test } from "vitest";
import { renameUser } from "@/lib/authentication/users";
import { withWritableAuditLog } from "@/lib/db/audit-triggers";
import { prisma } from "@/lib/db/prisma";
import { documentId, folderId } from "@/lib/demo/documents";
import { orgId, userId } from "@/lib/demo/personas";
import { teamId } from "@/lib/demo/teams";
import { categoryId } from "@/lib/demo/trade";
import { postId } from "@/lib/demo/writing";
import { dbFor } from "@/lib/writes/db";
import { addAuditContext } from "@/scripts/upgrade/audit-context";
import { api, callerOf, withDemo } from "@/test/calls";
import { reseed } from "@/test/database";
import { catalog } from "../catalog";
import { changesText, describeEvents, describedText } from "./describe";
import { formerMembers } from "./former-members";
import { audit } from ".";

withDemo();
beforeEach(reseed);

async function described(reader, query) {
  const { items } = await api(reader, "GET audit", {}, { limit: 100, ...query });
  return describeEvents(await callerOf(reader), catalog, items);
}
const found = async (reader, query) => (await described(reader, query)).map(describedText);
const latest = async (reader = "owner") => (await found(reader, { limit: 1 }))[0];
const roleId = async (key) => (await prisma().role.findFirst({ where: { orgId: orgId.acme, key } })).id;
const team = (id, changes) => api("admin", "PATCH teams/[id]", id, changes);

async function csv(reader, input = {}) {
  const caller = await callerOf(reader);
  const context = { caller, db: dbFor(caller), input: { limit: 25, ...input }, id: "", params: {}, catalog };
  return (await audit.list.csv(context)).text();
}

/** Ben is in Backend, which is part of Engineering. None of these changes names him, and each reaches him. */
async function changeBensAccess() {
  await team(teamId.engineering, { roles: ["developer", "hr"] });
  await api("owner", "PATCH roles/[id]", await roleId("hr"), { active: false });
  await api("hr", "POST folders/[id]/shares", folderId.handbook, { teamId: teamId.engineering, level: "editor" });
}

const BENS = [
  "Hana Kowalski shared the folder Handbook with the team Engineering as editor. This affects Ben Adler and Lena Fischer.",
  "Olivia Hart switched the HR role off. This affects Ben Adler, Hana Kowalski, Lena Fischer and Priya Nair.",
  "Adam Osei gave the team Engineering the HR role. This affects Ben Adler and Lena Fischer.",
];

test.each([{ personId: userId.engineer }, { q: "Ben Adler" }, { q: " adler,  BEN" }, { q: "engineer@acme.test" }])(
  "%j finds what reached Ben through a team or a role, and nothing that didn't",
  async (query) => {
    await changeBensAccess();
    await team(teamId.operations, { roles: ["finance"] });
    await team(teamId.backend, { name: "Servers" });
    const rows = await found("owner", query);
    expect(rows.slice(0, 3)).toEqual(BENS);
    expect(rows.slice(3)).toEqual([
      expect.stringContaining("shared the folder Handbook with every member"),
      "Adam Osei gave the team Engineering the Developer role. This affects Ben Adler and Lena Fischer.",
      "Adam Osei added Ben Adler to the team Backend (now Servers). Being in the team gives the Developer role.",
    ]);
  },
);

test("someone past the names that a row shows is found too, even once they have gone or been renamed", async () => {
  await api("owner", "PATCH roles/[id]", await roleId("viewer"), { active: false });
  await api("hr", "POST documents/[id]/shares", documentId.welcome, { everyone: true, level: "editor" });
  expect(await latest()).toMatch(/This affects Adam Osei, .* and \d+ more\.$/);
  expect(await latest()).not.toContain("Victor");
  await renameUser({ id: userId.viewer, name: "Victor Nguyen", superuser: false }, "Vic Tran");
  for (const q of ["Victor Nguyen editor", "Vic Tran editor"]) expect(await found("owner", { q })).toHaveLength(1);
  await api("owner", "DELETE members/[id]", userId.viewer);
  const byAddress = { q: "viewer@acme.test every member" };
  expect([(await found("owner", byAddress)).length, await found("trainee", byAddress)]).toEqual([2, []]);
  expect(await formerMembers(await callerOf("trainee"))).toEqual([{ id: userId.viewer, name: "Vic Tran" }]);
  expect((await found("trainee", { q: "Victor Nguyen every member" })).length).toBe(2);
});

test("an invitation is found by the name of whoever has its address, for a reader who may see addresses", async () => {
  await api("admin", "POST invitations", {}, { email: "member@globex.test", roles: [] });
  await prisma().membership.create({ data: { orgId: orgId.acme, userId: userId.globexMember } });
  expect(await found("owner", { q: "Gil Amari" })).toEqual(["Adam Osei invited member@globex.test."]);
  expect(await found("trainee", { q: "Gil Amari" })).toEqual([]);
  expect(await found("trainee", { q: "engineer@acme" })).toEqual([]);
});

test("rows keep the names that people, teams and roles had, on the page and in the CSV", async () => {
  const night = await api("owner", "POST roles", {}, { key: "night", name: "Night shift" });
  const crew = await api(
    "owner",
    "POST teams",
    {},
    { name: "Crew", memberIds: [userId.intern, userId.viewer], roles: ["night"] },
  );
  await api("owner", "POST folders/[id]/shares", folderId.board, { teamId: crew.id, level: "viewer" });
  await api("owner", "DELETE members/[id]", userId.intern);
  await api("owner", "DELETE teams/[id]", crew.id);
  await api("owner", "DELETE roles/[id]", night.id);
  await api("owner", "POST roles", {}, { key: "night", name: "Harmless" });

  const expected = [
    "Olivia Hart deleted the team Crew, which held Victor Nguyen. Being in the team gives the Night shift role (deleted).",
    "Olivia Hart removed Ivy Chen (former member) from the team Crew (deleted). Being in the team gives the Night shift role (deleted).",
    "Olivia Hart created the team Crew (deleted) with Victor Nguyen and Ivy Chen (former member), and gave it the Night shift role (deleted). Being in the team gives the Night shift role (deleted).",
  ];
  expect(await found("trainee", { q: "crew night shift" })).toEqual(expected);
  expect(await found("trainee", { q: "Ivy shared crew" })).toEqual([
    "Olivia Hart shared a folder with the team Crew (deleted) as viewer. This affects Ivy Chen (former member) and Victor Nguyen.",
  ]);
  const lines = (await csv("trainee", { q: "crew night shift" })).trim().split("\r\n").slice(1);
  expect(lines).toEqual(expected.map((sentence) => expect.stringContaining(`"${sentence}"`)));
});

test("a row says who gained or lost what", async () => {
  const { id } = await api("member", "POST tokens", {}, { name: "t", scopes: ["posts:read"] });
  await api("admin", "DELETE tokens/[id]", id);
  expect(await latest()).toBe("Adam Osei revoked the API token t, which Mei Tanaka held.");
  expect(await found("owner", { personId: userId.member, q: "token" })).toHaveLength(2);

  await api("admin", "PATCH members/[id]", userId.viewer, { categoryIds: [categoryId.tools] });
  expect(await latest()).toBe("Adam Osei gave Victor Nguyen the category Tools.");
  await api("owner", "PATCH documents/[id]", documentId.minutes, { folderId: folderId.checkout });
  expect(await latest()).toMatch(
    /to the folder Checkout\. This affects Ben Adler, Ivy Chen, Lena Fischer and Mara Lindqvist\.$/,
  );
  await api("owner", "POST route-rules", {}, { method: "GET", path: "teams", roles: ["member", "owner"] });
  const shutOut = async (persona) => (await found("owner", { personId: userId[persona], q: "limited" })).length;
  expect([await shutOut("viewer"), await shutOut("member"), await shutOut("engineer")]).toEqual([1, 0, 0]);
});

test.each(["owner", "trainee"])("for %s, each word that a row shows finds it", async (reader) => {
  await changeBensAccess();
  await api("member", "PATCH posts/[id]", postId.memberDraft, { body: "More." });
  await api("admin", "PATCH members/[id]", userId.viewer, {
    active: false,
    categoryIds: [categoryId.tools],
    denies: ["order:*"],
  });
  await api("owner", "PATCH roles/[id]", await roleId("developer"), { name: "Coder" });
  await api("owner", "DELETE members/[id]", userId.junior);

  const events = await described(reader);
  const wordsOf = (event) => `${describedText(event)} ${changesText(event)} ${event.actorEmail}`.split(/\s+/);
  const words = new Set(events.flatMap(wordsOf));
  expect(words.size).toBeGreaterThan(150);
  for (const word of words) {
    const { items } = await api(reader, "GET audit", {}, { limit: 100, q: word });
    const showing = events.filter((event) => wordsOf(event).includes(word)).map(({ id }) => id);
    expect(
      items.map(({ id }) => id),
      word,
    ).toEqual(expect.arrayContaining(showing));
  }
  expect(await found(reader, { q: "suspended sven" })).toEqual(["Adam Osei suspended Sven Berger."]);
  expect(await found(reader, { q: "“Adam Osei suspended Sven Berger.”" })).toHaveLength(1);
});

test("a name that its reader may not see is neither found nor exported", async () => {
  await api("member", "PATCH posts/[id]", postId.memberDraft, { body: "More." });
  await api("owner", "PATCH folders/[id]", folderId.takeover, { parentId: null });
  for (const q of ["packing boxes", "Northpeak"]) {
    expect([(await found("owner", { q })).length, await found("trainee", { q })]).toEqual([1, []]);
    expect([(await csv("owner")).includes(q), (await csv("trainee")).includes(q)]).toEqual([true, false]);
  }
  // Nor does the body of a post count, which no row shows.
  expect(await found("owner", { q: "More. edited post" })).toEqual([]);

  await api("owner", "POST route-rules", {}, { method: "GET", path: "directory", roles: ["owner"] });
  expect(await found("trainee", { q: "Adler" })).toEqual([]);
});

test("a search pages through its matches, each once", async () => {
  const all = (await described("owner", { q: "role" })).map(({ id }) => id);
  const paged = [];
  for (let cursor; cursor !== null;) {
    const page = await api("owner", "GET audit", {}, { q: "role", limit: 2, cursor });
    paged.push(...page.items.map(({ id }) => id));
    cursor = page.next;
  }
  expect([all.length > 6, paged]).toEqual([true, all]);
});

test("rows from an earlier release get the same subjects and names, and aren't rewritten", async () => {
  const { id: start } = await prisma().auditEvent.findFirst({ orderBy: { id: "desc" } });
  const night = await api("owner", "POST roles", {}, { key: "night", name: "Night shift" });
  await api("owner", "PATCH members/[id]", userId.intern, { roles: ["night"] });
  await changeBensAccess();
  await api("owner", "PATCH roles/[id]", night.id, { permissions: ["audit:view"], name: "Late shift" });
  await team(teamId.backend, { memberIds: [userId.intern], name: "Servers" });
  await team(teamId.engineering, { roles: [] });
  await team(teamId.backend, { parentId: teamId.operations });
  await renameUser({ id: userId.engineer, name: "Ben Adler", superuser: false }, "Ben Roth");
  await api("owner", "DELETE roles/[id]", night.id);
  await api("owner", "DELETE members/[id]", userId.intern);
  await api("owner", "DELETE teams/[id]", teamId.backend);

  const where = { eventId: { gt: start } };
  const stored = async () => [
    await prisma().auditEvent.findMany({ orderBy: { id: "asc" } }),
    await prisma().auditSubject.findMany({ where, orderBy: [{ eventId: "asc" }, { userId: "asc" }] }),
    (await found("owner")).slice(0, await prisma().auditEvent.count({ where: { id: { gt: start } } })),
  ];
  const written = await stored();
  await withWritableAuditLog(async () => {
    await prisma().auditSubject.deleteMany();
    await prisma().auditContext.deleteMany();
  });
  await addAuditContext();
  await addAuditContext();
  expect(await stored()).toEqual(written);
  expect((await found("owner", { q: "Ben Roth" })).join()).toContain("Adam Osei gave the team Engineering the HR role");
});

test("whom a row concerns can't be changed or deleted, and goes only with an outsider's row", async () => {
  for (const table of ["AuditContext", "AuditSubject"]) {
    for (const sql of [`UPDATE "${table}" SET search = ''`, `DELETE FROM "${table}"`]) {
      await expect(prisma().$executeRawUnsafe(sql)).rejects.toThrow("append-only");
    }
  }
  const row = { orgId: orgId.acme, kind: "refusal", action: "", target: "", detail: "", search: "", outsider: true };
  const context = { create: { orgId: orgId.acme, json: "{}", search: "" } };
  const { id } = await prisma().auditEvent.create({ data: { ...row, context } });
  await prisma().auditEvent.delete({ where: { id } });
  expect(await prisma().auditContext.count({ where: { eventId: id } })).toBe(0);
});
