import { recordAccessChange } from "@/lib/audit/events";
import type { Caller } from "@/lib/auth/caller";
import { LIMITS } from "@/lib/base/limits";
import { without } from "@/lib/base/lists";
import { conflict } from "@/lib/base/problem";
import { searchText } from "@/lib/base/search";
import type { Call } from "@/lib/endpoints/endpoint";
import type { Params } from "@/lib/endpoints/gate";
import { NEXT_VERSION, changeAccess } from "@/lib/endpoints/write";
import { checkEffectOnMembers } from "../delegation/effects";
import { type Grantor, asGrantor, assertMayGrantRoles, escalation } from "../delegation/grantor";
import { storeTeamGrants } from "../delegation/grants";
import { recordLostShares } from "../delegation/losses";
import { assertAnOwnerStays } from "../delegation/owners";
import { teamAndAbove } from "../delegation/structure";
import { loadTeamAccess } from "../delegation/team-access";
import { endLapsedLinks } from "../links/cleanup";
import { checkMembers } from "../people/directory";
import { rolesByKey } from "../roles/service";
import { scoped } from "../scoped";
import { include, teamRecords } from "./records";
import type { NewTeam, TeamChanges, TeamItem } from "./schema";

type Settings = Required<TeamChanges>;

const BLANK: Settings = { name: "", parentId: null, memberIds: [], roles: [] };

function settingsOf({ name, parentId, memberIds, roles }: Settings): Settings {
  return { name, parentId, memberIds, roles };
}

export function createTeam(caller: Caller, { input, params }: Call<NewTeam>): Promise<TeamItem> {
  return changeAccess(caller, async (caller) => {
    const after = { ...BLANK, ...input };
    const { name, parentId, memberIds } = after;
    if ((await scoped(caller).team.count()) >= LIMITS.teamsPerOrganization) {
      throw conflict(`An organization has at most ${LIMITS.teamsPerOrganization} teams.`);
    }
    const grantor = await asGrantor(caller);
    const roleIds = await checkGrants(grantor, { id: "", before: BLANK, after }, params);

    const team = await checkEffectOnMembers(grantor, async () => {
      const data = { orgId: caller.orgId, name, parentId, search: searchText(name) };
      const stored = await scoped(caller).team.create({ data, include });
      await storeTeamGrants(stored, { memberIds, roleIds });
      return stored;
    });
    await recordAccessChange(caller, { action: "team.create", target: team.id, label: name, after });
    return teamRecords.written(caller, team);
  });
}

export function updateTeam(caller: Caller, { id, version, input, params }: Call<TeamChanges>): Promise<TeamItem> {
  return changeAccess(caller, async (caller) => {
    const before = settingsOf(
      teamRecords.present(caller, await teamRecords.require(caller, "update", { id, version })),
    );
    const after = { ...before, ...input };
    const { name, parentId, memberIds } = after;
    const grantor = await asGrantor(caller);
    const roleIds = await checkGrants(grantor, { id, before, after }, params);

    const team = await checkEffectOnMembers(grantor, async () => {
      const data = { name, parentId, search: searchText(name), ...NEXT_VERSION };
      const stored = await scoped(caller).team.update({ where: { id }, data, include });
      await storeTeamGrants(stored, { memberIds, roleIds });
      return stored;
    });
    await assertAnOwnerStays(caller.orgId);
    await recordAccessChange(caller, { action: "team.update", target: id, label: name, before, after });
    await endLapsedLinks(caller);
    return teamRecords.written(caller, team);
  });
}

/**
 * Checks what a new role, parent or member would grant, even if nobody gains anything today. Returns the roles' ids.
 */
async function checkGrants(
  grantor: Grantor,
  { id, before, after }: { id: string; before: Settings; after: Settings },
  params: Params,
): Promise<string[]> {
  const { structure } = grantor;
  const roles = await rolesByKey(grantor, "roles", after.roles, params);
  await checkMembers(grantor, "memberIds", after.memberIds);
  const roleIds = roles.map((role) => role.id);
  const above = teamAndAbove(structure, after.parentId);

  assertMayGrantRoles(
    grantor,
    roles.filter(({ key }) => !before.roles.includes(key)),
  );
  const team = structure.teams.get(id);
  const joined = team ? [{ ...team, roleIds }, ...above] : above;
  const newlyAbove = without(above, teamAndAbove(structure, before.parentId));
  const addsSomeone = without(after.memberIds, before.memberIds).length > 0;
  const reason = (await loadTeamAccess(grantor)).whyCannotGrant(addsSomeone ? joined : newlyAbove);
  if (reason !== null) throw escalation(reason);
  return roleIds;
}

export function deleteTeam(caller: Caller, { id, version }: Call): Promise<void> {
  return changeAccess(caller, async (caller) => {
    const before = settingsOf(
      teamRecords.present(caller, await teamRecords.require(caller, "delete", { id, version })),
    );
    const grantor = await asGrantor(caller);
    if (!(await loadTeamAccess(grantor)).managesSharesOf(id)) {
      throw escalation("Deleting this team would end a share of a folder or document that you don't manage.");
    }
    await recordLostShares(caller, { teamId: id });
    await checkEffectOnMembers(grantor, () => scoped(caller).team.delete({ where: { id } }));
    await assertAnOwnerStays(caller.orgId);
    await recordAccessChange(caller, { action: "team.delete", target: id, label: before.name, before });
    await endLapsedLinks(caller);
  });
}
