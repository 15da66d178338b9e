import type { Subject } from "@/lib/access";
import { sameItems } from "@/lib/base/lists";
import { db, transaction } from "@/lib/db";
import { type AccessRow, queryCredential } from "../access-query";
import { loadRoleGraph, rolesHeld } from "../role-graph";
import { type HeldRole, rolesFrom, toSubject } from "../to-subject";
import type { VerifiedJwt } from "./jwt";
import { type Person, enrol, mappingsOf, replaceMappedRoles } from "./mapped-roles";

/** The bearer's current access. Their mapped roles come only from this token's groups, never from stored ones. */
export async function jwtSubject(
  row: AccessRow,
  { slug, now }: { slug: string; now: Date },
  person: Person,
  jwt: VerifiedJwt,
): Promise<Subject> {
  const { orgId } = row;
  const mappings = orgId === null ? [] : await mappingsOf(jwt.groups ?? [], orgId);
  const roleIds = mappings.map(({ roleId }) => roleId);
  const mapped = orgId === null || roleIds.length === 0 ? [] : rolesHeld(await loadRoleGraph(orgId), roleIds);

  if (jwt.groups !== null && !sameItems(mapped.map(asText), rolesFrom(row, "mapped").map(asText)))
    await storeGroups(person, jwt.groups, now);
  let current = row;
  if (orgId !== null && row.active === null && mapped.length > 0 && (await enrol(orgId, person, now))) {
    [current = row] = await queryCredential({ kind: "user", id: person.id }, slug, now);
  }
  return toSubject(current, "jwt", now, mapped);
}

function asText({ key, permissions }: HeldRole): string {
  return `${key} ${permissions}`;
}

/**
 * Stores the roles from a JWT's groups. A program never signs in, so this is the only way that administrators and the
 * escalation checks learn its roles. But sessions and API tokens use the stored roles, and an old JWT must not give
 * them back a lost role. So for anyone who has a session or an API token, only a sign-in stores roles.
 */
async function storeGroups(person: Person, groups: readonly string[], now: Date): Promise<void> {
  if (await hasOtherCredential(person, now)) return;
  await transaction(async () => {
    // This no-op update waits for any sign-in that is storing this person's roles. Then check again.
    await db().identity.updateMany({ where: { userId: person.id }, data: { userId: person.id } });
    if (!(await hasOtherCredential(person, now))) await replaceMappedRoles(person, groups, now);
  });
}

async function hasOtherCredential({ id }: Person, now: Date): Promise<boolean> {
  const unexpired = { expiresAt: { gt: now } };
  const sessions = await db().session.count({ where: { userId: id, ...unexpired } });
  return sessions > 0 || (await db().token.count({ where: { holderId: id, ...unexpired } })) > 0;
}
