import { expand } from "@/lib/access/permissions";
import { without, words } from "@/lib/base/lists";
import { conflict } from "@/lib/base/problem";
import { db } from "@/lib/db";
import { type Giver, accessOf, actsAsOwner, assertMayGive, escalation, exceeds } from "./giver";
import { type Standing, loadStandings } from "./holdings";

// #region judged-by-effect
/**
 * Makes a change that reaches people through their roles, then judges it by what it did to each of
 * them. A refusal rolls the transaction back. No road has to be foreseen: editing a role, switching
 * it on or off and deleting it are all just differences between before and after.
 */
export async function judgedByEffect(giver: Giver, change: () => Promise<unknown>): Promise<void> {
  const everyoneBefore = await loadStandings(giver.orgId);
  await change();
  for (const [userId, standing] of await loadStandings(giver.orgId)) {
    const earlier = everyoneBefore.get(userId) ?? standing;
    const [before, after] = [accessOf(earlier, giver), accessOf(standing, giver)];
    const gained = {
      permissions: without(after.permissions, before.permissions),
      roles: without(after.roles, before.roles),
    };
    const lost = [...without(before.permissions, after.permissions), ...without(before.roles, after.roles)];
    if (entrenches(giver, earlier, standing)) {
      throw escalation("This adds to your own access, through a role or a group of yours. Ask an owner.");
    }
    if (gained.permissions.length + gained.roles.length + lost.length === 0) continue;
    assertMayChange(giver, earlier);
    assertMayGive(giver, gained);
  }
}

export function assertMayChange(giver: Giver, member: Standing): void {
  if (member.userId === giver.id) throw escalation("This would change your own access, which nobody may do.");
  if (exceeds(member, giver)) throw escalation("This would change a member whose access exceeds your own.");
}
// #endregion

/**
 * A second source of what one already has changes nothing today, and keeps it when the first is
 * taken back. An owner may add one, or a role that everyone holds could never grow.
 */
function entrenches(giver: Giver, before: Standing, after: Standing): boolean {
  return after.userId === giver.id && !actsAsOwner(giver) && without(sourcesOf(after), sourcesOf(before)).length > 0;
}

function sourcesOf({ assigned, mapped, mappingIds }: Standing): string[] {
  const parts = [...assigned, ...mapped].flatMap(({ id, active, permissions }) =>
    [...expand(words(permissions)), ...(active ? ["on"] : [])].map((part) => `${id} ${part}`),
  );
  return [...mappingIds, ...parts];
}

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
