import { v7 as uuid } from "uuid";
import { daysFromNow, toDay } from "@/lib/base/days";
import { accountId, orgId, prisma, roomId, userId } from "../support";

/** Adds this many rows to each of acme's lists, each by another person, and lets the supervisor see some. */
export async function addRows(count) {
  const ids = Array.from({ length: count }, () => uuid());
  const add = (table, make) => prisma()[table].createMany({ data: ids.flatMap(make) });
  const acme = { orgId: orgId.acme };
  const row = (id) => ({ ...acme, id, search: "" });
  const named = (id) => ({ ...row(id), name: id });
  const written = (id) => ({ ...row(id), authorId: id, body: id });
  const expiresAt = daysFromNow(30);
  const readers = (id) => [id, userId.supervisor].map((reader) => ({ ...acme, userId: reader }));
  const job = { managerId: userId.manager, salaryCents: 100, contractEnd: toDay(expiresAt) };
  const bought = { priceCents: 1, ageRestricted: false, quantity: 1, status: "approved" };
  const entry = { accountId: accountId.operating, date: "2026-01-01", amountCents: 1 };
  const firstSequence = 1 + (await prisma().message.count());

  await add("user", (id) => ({ id, name: id, search: "", emailSearch: "", demo: true }));
  await add("membership", (id) => ({ ...acme, ...job, userId: id }));
  await add("role", (id) => ({ ...named(id), key: `role-${id}`, permissions: "product:view" }));
  await add("memberRole", (id) => ({ ...acme, userId: id, roleId: id }));
  await add("groupMapping", (id) => ({ ...row(id), group: id, roleId: id }));
  await add("mappedRole", (id) => ({ ...acme, userId: id, mappingId: id }));
  await add("routeRule", (id) => ({ ...row(id), method: "GET", path: id, roles: "owner" }));
  await add("invitation", (id) => ({ ...row(id), hash: id, email: id, roles: "viewer", inviterId: id, expiresAt }));
  await add("token", (id) => ({ ...named(id), hash: id, holderId: id, scopes: "posts:read", expiresAt }));
  const asked = { minutes: 5, reason: "" };
  await add("accessRequest", (id) => ({ ...row(id), ...asked, requesterId: id, roleId: id }));
  await add("auditEvent", (id) => ({ ...row(id), kind: "refusal", action: id, target: id, detail: "", actorId: id }));
  await add("post", (id) => ({ ...written(id), title: id, status: "published" }));
  await add("feedback", written);
  await add("category", named);
  await add("categoryGrant", (id) => ({ ...acme, userId: id, categoryId: id }));
  await add("product", (id) => ({ ...named(id), creatorId: id, categoryId: id, priceCents: 1 }));
  await add("order", (id) => ({ ...row(id), ...bought, placedById: id, productId: id, productName: id }));
  await add("account", named);
  await add("accountGrant", (id) => readers(id).map((reader) => ({ ...reader, accountId: id })));
  await add("statement", (id) => ({ ...row(id), ...entry, description: id }));
  await add("team", named);
  await add("teamPath", (id) => ({ ancestorId: id, descendantId: id }));
  await add("teamMember", (id) => ({ ...acme, teamId: id, userId: id }));
  await add("teamRole", (id) => ({ teamId: id, roleId: id }));
  await add("folder", (id) => ({ ...named(id), ownerId: id }));
  await add("folderPath", (id) => ({ ancestorId: id, descendantId: id, newestDocumentId: id }));
  await add("document", (id) => ({ ...row(id), title: id, body: id, folderId: id, ownerId: id }));
  await add("share", (id) => ({ ...acme, folderId: id, userId: userId.supervisor, level: "editor" }));
  await add("room", (id) => ({ ...named(id), creatorId: id }));
  await add("participant", (id) => readers(id).map((reader) => ({ ...reader, roomId: id })));
  await add("participant", (id) => ({ ...acme, userId: id, roomId: roomId.everyone }));
  await add("message", (id, at) => ({ ...written(id), roomId: roomId.everyone, sequence: firstSequence + at }));
}
