import fc from "fast-check";
import { expect, test } from "vitest";
import { Problem } from "@/lib/base/problem";
import { prisma } from "@/lib/db/prisma";
import { documentId, folderId } from "@/lib/demo/documents";
import { PERSONAS, orgId, userId } from "@/lib/demo/personas";
import { teamId } from "@/lib/demo/teams";
import { accountId, categoryId } from "@/lib/demo/trade";
import { roomId } from "@/lib/demo/writing";
import { describeEvents, describedText } from "@/lib/features/audit/describe";
import { catalog } from "@/lib/features/catalog";
import { documentPolicy } from "@/lib/features/documents/policy";
import { invitationLinks } from "@/lib/features/invitations";
import { roomPolicy } from "@/lib/features/rooms/policy";
import { api, call, callerOf, withDemo } from "./calls";
import { reseed } from "./database";

// Two admins make random changes of access. After each, every member is loaded as a request would load them. If anything
// that they hold or may open differs, their history must have a new row that names who did it.

withDemo();

const PEOPLE = ["engineer", "lead", "intern", "viewer", "member", "junior", "editor", "supervisor"];
const ROLES = ["viewer", "member", "editor", "finance", "developer", "lead", "extra"];
const TEAMS = ["engineering", "backend", "operations", "buying", "warehouse", "dispatch"].map((name) => teamId[name]);
const FOLDERS = ["plans", "roadmap", "operations", "suppliers", "board", "takeover"].map((name) => folderId[name]);
const DOCUMENTS = ["hiring", "tents", "minutes"].map((name) => documentId[name]);

const oneOf = (items) => fc.constantFrom(...items);
const some = (items) => fc.subarray(items, { maxLength: Math.min(2, items.length) });
const [person, role, team, folder] = [PEOPLE.map((name) => userId[name]), ROLES, TEAMS, FOLDERS].map(oneOf);
const people = some(PEOPLE.map((name) => userId[name]));
const permissions = some(["audit:view", "order:*", "post:create", "document:manage:any", "product:view"]);
const level = oneOf(["viewer", "editor", "manager"]);
const where = { orgId: orgId.acme };

const roleId = async (key) => (await prisma().role.findFirst({ where: { ...where, key } }))?.id ?? "gone";
const newest = async (model, more) =>
  prisma()[model].findFirst({ where: { ...where, ...more }, orderBy: { id: "desc" } });
const oneField = (fields) => fc.oneof(...Object.entries(fields).map(([name, value]) => fc.record({ [name]: value })));

/** Each kind of change: what is drawn for it, and how it is made. */
const KINDS = {
  member: [
    [person, oneField({ roles: some(ROLES), grants: permissions, denies: permissions, active: fc.boolean() })],
    (by, id, changes) => api(by, "PATCH members/[id]", id, changes),
  ],
  holdings: [
    [
      person,
      oneField({
        claims: some([{ type: "key", value: "launch" }]),
        categoryIds: some([categoryId.tools]),
        accountIds: some([accountId.travel]),
      }),
    ],
    (by, id, changes) => api(by, "PATCH members/[id]", id, changes),
  ],
  removal: [[person], (by, id) => api(by, "DELETE members/[id]", id)],
  invitation: [
    [oneOf(PEOPLE), some(ROLES)],
    async (by, name, roles) => {
      await api(by, "DELETE members/[id]", userId[name]);
      const { url } = await api(
        by,
        "POST invitations",
        {},
        { email: PERSONAS[name].email, roles: roles.filter((key) => key !== "extra") },
      );
      await call(name, invitationLinks.accept, { secret: url.split("/").at(-1) });
    },
  ],
  role: [
    [role, oneField({ permissions, includes: some(ROLES), active: fc.boolean() })],
    async (by, key, changes) => api(by, "PATCH roles/[id]", await roleId(key), changes),
  ],
  "role's end": [[], async (by) => api(by, "DELETE roles/[id]", await roleId("extra"))],
  team: [
    [team, oneField({ memberIds: people, roles: some(ROLES), parentId: fc.option(team) })],
    (by, id, changes) => api(by, "PATCH teams/[id]", id, changes),
  ],
  "new team": [
    [people, some(ROLES), fc.option(team)],
    (by, memberIds, roles, parentId) => api(by, "POST teams", {}, { name: "New", memberIds, roles, parentId }),
  ],
  "team's end": [[team], (by, id) => api(by, "DELETE teams/[id]", id)],
  loan: [
    [person, role],
    async (by, id, key) => {
      const request = await api(id, "POST access-requests", {}, { role: key, minutes: 60, reason: "Cover" });
      await api(by, "POST access-requests/[id]/approve", request.id);
    },
  ],
  "loan's end": [
    [],
    async (by) =>
      api(by, "DELETE access-requests/[id]", (await newest("accessRequest", { status: "approved" }))?.id ?? "gone"),
  ],
  share: [
    [folder, oneField({ userId: person, teamId: team, everyone: fc.constant(true) }), level],
    (by, id, audience, level) => api(by, "POST folders/[id]/shares", id, { ...audience, level }),
  ],
  "share's end": [
    [folder],
    async (by, id) =>
      api(by, "DELETE folders/[id]/shares/[shareId]", {
        id,
        shareId: (await newest("share", { folderId: id }))?.id ?? "gone",
      }),
  ],
  folder: [
    [folder, oneField({ parentId: fc.option(folder), ownerId: person })],
    (by, id, changes) => api(by, "PATCH folders/[id]", id, changes),
  ],
  document: [
    [oneOf(DOCUMENTS), oneField({ folderId: fc.option(folder), ownerId: person })],
    (by, id, changes) => api(by, "PATCH documents/[id]", id, changes),
  ],
  manager: [[person, fc.option(person)], (by, id, managerId) => api(by, "PATCH people/[id]", id, { managerId })],
  room: [[people], (_by, participantIds) => api("root", "PATCH rooms/[id]", roomId.warehouse, { participantIds })],
};

const steps = fc.oneof(
  ...Object.entries(KINDS).map(([kind, [drawn]]) => ({
    weight: ["role", "team", "member"].includes(kind) ? 3 : 1,
    arbitrary: fc.tuple(fc.constant(kind), oneOf(["owner", "admin"]), ...drawn),
  })),
);

async function accessOf(name) {
  const caller = await callerOf(name);
  const ids = async (model, filter) =>
    (await prisma()[model].findMany({ where: filter, select: { id: true } })).map(({ id }) => id).sort();
  const documents = [];
  for (const action of ["view", "update", "share"])
    documents.push(await ids("document", documentPolicy.for(caller).where(action)));
  const { member, roles, permissions, claims, categoryIds, teamIds, managerId } = caller;
  return JSON.stringify([
    [member, claims, managerId, documents],
    [roles, permissions, categoryIds, teamIds].map((held) => [...held].sort()),
    await ids("room", roomPolicy.for(caller).where("view")),
    await ids("account", { grants: { some: { userId: userId[name] } } }),
  ]);
}

const everyonesAccess = async () =>
  Object.fromEntries(await Promise.all(PEOPLE.map(async (name) => [name, await accessOf(name)])));

test("whenever a member's access changes, their history has a row that says who did it", async () => {
  const checked = new Set();
  const property = fc.asyncProperty(fc.array(steps, { minLength: 12, maxLength: 12 }), async (drawn) => {
    await reseed();
    await api("owner", "POST roles", {}, { key: "extra", name: "Extra", permissions: ["order:approve"] });
    await api("owner", "PATCH members/[id]", userId.viewer, { roles: ["viewer", "extra"] });
    await KINDS.loan[1]("owner", userId.intern, "editor");

    let before = await everyonesAccess();
    for (const [kind, by, ...values] of drawn) {
      const { id: mark } = await newest("auditEvent");
      await KINDS[kind][1](by, ...values).catch((error) => expect(error).toBeInstanceOf(Problem));
      const after = await everyonesAccess();
      const actor = kind === "room" ? "root" : by;
      for (const name of PEOPLE.filter((one) => before[one] !== after[one])) {
        const { items } = await api("owner", "GET audit", {}, { personId: userId[name] });
        const added = items.filter(({ id, actorId }) => id > mark && actorId === userId[actor]);
        const [row] = await describeEvents(await callerOf("owner"), catalog, added);
        expect(row && describedText(row), `${name}'s history after ${kind}`).toMatch(
          new RegExp(`^${PERSONAS[actor].name} `),
        );
        checked.add(kind);
      }
      before = after;
    }
  });
  await fc.assert(property, { seed: 29, numRuns: Number(process.env.KEYWARD_TEST_RUNS ?? 20), endOnFailure: true });
  expect([...checked].sort(), "the kinds that changed someone's access").toEqual(Object.keys(KINDS).sort());
}, 600_000);
