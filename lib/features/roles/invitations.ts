import { type ActorIn, recordAccessChange } from "@/lib/audit/events";
import { without, words } from "@/lib/base/lists";
import { type Invitation, prisma } from "@/lib/db/prisma";

/** An invitation names its roles by key, and a new role could reuse the key of a deleted one. */
export async function dropFromInvitations(actor: ActorIn, key: string): Promise<void> {
  const naming = await prisma().invitation.findMany({ where: { orgId: actor.orgId, roles: { contains: key } } });
  for (const invitation of naming) await dropRoles(actor, invitation, [key]);
}

export async function dropRoles(
  actor: ActorIn,
  { id, email, roles }: Invitation,
  keys: readonly string[],
): Promise<void> {
  const [before, after] = [words(roles), without(words(roles), keys)];
  if (after.length === before.length) return;
  await prisma().invitation.update({ where: { id }, data: { roles: after.join(" ") } });
  await recordAccessChange(actor, {
    action: "invitation.update",
    target: id,
    label: email,
    before: { roles: before },
    after: { roles: after },
  });
}
