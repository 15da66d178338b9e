import type { Account, Caller } from "@/lib/access";
import { loadCaller } from "@/lib/callers/load-caller";
import { prisma, transaction } from "@/lib/db/prisma";
import { enrol, replaceMappedRoles } from "./mapped-roles";

/** Brings what is stored up to date with a JWT's groups, and enrols a bearer whom they make a member. */
export async function syncBearer(caller: Caller): Promise<Caller> {
  const { credential, account, orgId, org, now } = caller;
  if (!caller.groupsChanged || credential.kind !== "user" || !credential.jwt?.groups || account === null) return caller;
  await storeGroups(account, credential.jwt.groups, now);
  if (caller.member) return caller;
  if (!(await prisma().membership.count({ where: { orgId, userId: account.id } }))) await enrol(orgId, account, now);
  return loadCaller(credential, org.slug, now);
}

/**
 * Stores the roles from a JWT's groups. A program never signs in, so this is the only way that administrators and the
 * escalation checks learn its roles. But sessions and API tokens use the stored roles, and an old JWT must not give
 * them back a lost role. So for anyone who has a session or an API token, only a sign-in stores roles.
 */
async function storeGroups(person: Account, groups: readonly string[], now: Date): Promise<void> {
  if (await hasOtherCredential(person, now)) return;
  await transaction(async () => {
    // This no-op update waits for any sign-in that is storing this person's roles. Then check again.
    await prisma().identity.updateMany({ where: { userId: person.id }, data: { userId: person.id } });
    if (!(await hasOtherCredential(person, now))) await replaceMappedRoles(person, groups, now);
  });
}

async function hasOtherCredential({ id }: Account, now: Date): Promise<boolean> {
  const unexpired = { expiresAt: { gt: now } };
  const sessions = await prisma().session.count({ where: { userId: id, ...unexpired } });
  return sessions > 0 || (await prisma().token.count({ where: { holderId: id, ...unexpired } })) > 0;
}
