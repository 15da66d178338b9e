import { type Caller, accountOf } from "@/lib/access";
import { recordAccessChange } from "@/lib/audit/events";
import { Problem, missing } from "@/lib/base/problem";
import { ownerIds } from "@/lib/callers/members";
import { loadMemberAccess } from "@/lib/escalation";
import type { Context } from "@/lib/resources";
import { beforeCommit } from "@/lib/writes/write";
import { transferRooms } from "../rooms/succession";
import { beforeDeparture, deleteOwnMembership, holdsMappedRole } from "./departure";
import { settingsOf } from "./resource";

/** Why the caller can't leave, or null. The page asks this too, and shows the reason in place of the button. */
export async function whyCannotLeave(caller: Caller): Promise<Problem | null> {
  const owners = caller.roles.has("owner") ? await ownerIds(caller.orgId) : [];
  if (owners.length === 1 && owners[0] === caller.id) {
    return new Problem(409, "You are the last owner. Make someone else an owner before you leave.", {
      rule: "last owner",
    });
  }
  if (await holdsMappedRole(caller)) {
    const reason = "You can't leave while a directory group makes you a member, as it would bring you back.";
    return new Problem(409, reason, { rule: "directory member" });
  }
  return null;
}

/** The member policy lets nobody change their own membership, so this doesn't go through `db`. */
export async function leave({ caller }: Context): Promise<void> {
  const { id, name, email } = accountOf(caller);
  const memberAccess = (await loadMemberAccess(caller, [id])).get(id);
  if (memberAccess === undefined || !caller.member) throw missing();
  const refusal = await whyCannotLeave(caller);
  if (refusal) throw refusal;

  const { denies } = memberAccess;
  const before = { ...settingsOf({ memberAccess, active: true }), ...(await beforeDeparture(caller, id, email)) };
  await deleteOwnMembership(caller, denies);
  await transferRooms(caller, id);
  beforeCommit(async () => {
    const after = denies.length > 0 ? { active: false, denies } : undefined;
    await recordAccessChange(caller, { action: "member.leave", target: id, label: name, before, after });
    return { effect: "takes", affects: { userId: id } };
  });
}
