import { conflict } from "@/lib/base/problem";
import { db } from "@/lib/db";

/** The ids of up to two active owners, which is enough to tell whether one is the last. */
export async function someOwners(orgId: string): Promise<string[]> {
  // By the role's id, or the database would walk through every member's roles.
  const { id: roleId } = await db().role.findUniqueOrThrow({ where: { orgId_key: { orgId, key: "owner" } } });
  const where = { roleId, member: { active: true } };
  return (await db().memberRole.findMany({ where, take: 2 })).map(({ userId }) => userId);
}

/** Call after a change to a member, within its transaction. */
export async function assertAnOwnerStays(orgId: string): Promise<void> {
  if ((await someOwners(orgId)).length === 0) throw conflict("An organization must keep one active owner.");
}
