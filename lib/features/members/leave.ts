import { recordAccessChange } from "@/lib/audit/events";
import { type Caller, accountOf } from "@/lib/auth/caller";
import { Problem, missing } from "@/lib/base/problem";
import { revokeAccess } from "@/lib/endpoints/write";
import { loadMemberAccess } from "../delegation/member-access";
import { ownerIds } from "../delegation/owners";
import { deleteOwnMembership, holdsMappedRole } from "./departure";
import { settingsOf } from "./records";
import { endMembership } from "./removal";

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

export function leave(caller: Caller): Promise<void> {
  return revokeAccess(caller, async (caller) => {
    const { id, name, email } = accountOf(caller);
    const memberAccess = (await loadMemberAccess(caller, [id])).get(id);
    if (memberAccess === undefined || !caller.member) throw missing();
    const refusal = await whyCannotLeave(caller);
    if (refusal) throw refusal;

    const { denies } = memberAccess;
    const ended = await endMembership(caller, id, email, () => deleteOwnMembership(caller, denies));
    await recordAccessChange(caller, {
      action: "member.leave",
      target: id,
      label: name,
      before: { ...settingsOf({ memberAccess, active: true }), ...ended },
      after: denies.length > 0 ? { active: false, denies } : undefined,
    });
  });
}
