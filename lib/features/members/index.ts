import { expand } from "@/lib/access/permissions";
import { minutesAfter } from "@/lib/base/clock";
import { startView } from "@/lib/callers/view-as";
import { asGrantor, assertMayGrant, storeGrants } from "@/lib/escalation";
import { type Feature, canSome, endpoint, nameOf } from "@/lib/resources";
import { checkChanges } from "./changes";
import { searchMembers } from "./columns";
import { leave } from "./leave";
import { leavePolicy, memberPolicy } from "./policy";
import { member, memberRecords } from "./resource";
import { memberChanges } from "./schema";

const VIEW_MINUTES = 30;

export const members = {
  list: member.list({ searchComputed: searchMembers }),
  read: member.read(),
  update: member.update(memberChanges, async ({ db, caller, id, params, record, input }) => {
    const roles = await checkChanges(caller, record, input, params);
    const { active, grants, denies, claims, categoryIds, accountIds } = input;
    const key = { orgId: caller.orgId, userId: id };
    const saved = await db.membership.update({
      where: { orgId_userId: key },
      data: { active, grants: grants?.join(" "), denies: denies?.join(" "), claims: claims && JSON.stringify(claims) },
    });
    await storeGrants(key, { roleIds: input.roles && roles.map((role) => role.id), categoryIds, accountIds });
    return saved;
  }),
  delete: member.delete(
    async ({ db, caller, id, record }) => {
      // An invitation or a group can bring the member back without their denies, so removal counts as lifting them. The
      // policy refuses this too, but its message can't name the permissions.
      assertMayGrant(await asGrantor(caller), { permissions: [...expand(record.memberAccess.denies)] });
      return db.membership.delete({ where: { orgId_userId: { orgId: caller.orgId, userId: id } } });
    },
    { checksItself: true },
  ),
  viewAs: endpoint("POST members/[id]/view-as", {
    summary: `Browse read-only as this member for ${VIEW_MINUTES} minutes`,
    entry: canSome(memberPolicy, "view-as"),
    run: async ({ caller, id, version }) => {
      const { user } = await memberRecords.require(caller, "view-as", { id, version });
      await startView(caller, {
        id,
        name: nameOf(user),
        orgId: caller.orgId,
        until: minutesAfter(caller.now, VIEW_MINUTES),
      });
    },
  }),
  leave: endpoint("POST leave", {
    summary: "Leave this organization",
    entry: canSome(leavePolicy, "leave"),
    run: leave,
  }),
};

export const membersFeature: Feature = {
  api: Object.values(members),
  pages: { "admin/members": members.list, "admin/members/[id]": members.read },
};
