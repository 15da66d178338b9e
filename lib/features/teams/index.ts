import { LIMITS } from "@/lib/base/limits";
import { inOnlyOne, without } from "@/lib/base/lists";
import { conflict } from "@/lib/base/problem";
import type { Team } from "@/lib/db/prisma";
import {
  type Grantor,
  asGrantor,
  assertMayGrantRoles,
  checkEffectOnMembers,
  escalation,
  loadTeamAccess,
  storeTeamGrants,
  teamAndAbove,
} from "@/lib/escalation";
import { type Context, type Feature, type Params, pagesOf } from "@/lib/resources";
import { checkMembers } from "../people/directory";
import { rolesByKey } from "../roles/by-key";
import { idsOf, team, teamRecords } from "./resource";
import { type TeamChanges, newTeam, teamChanges } from "./schema";

type Settings = Required<TeamChanges>;

const BLANK: Settings = { name: "", parentId: null, memberIds: [], roles: [] };

export const teams = {
  list: team.list(),
  read: team.read(),
  create: team.create(newTeam, async (context) => {
    const { db, caller } = context;
    if ((await db.team.count()) >= LIMITS.teamsPerOrganization) {
      throw conflict(`An organization has at most ${LIMITS.teamsPerOrganization} teams.`);
    }
    return save(context, BLANK, (data) => db.team.create({ data: { ...data, orgId: caller.orgId } }));
  }),
  update: team.update(teamChanges, (context) => {
    const { name, parentId, members, keys } = context.record;
    const before = { name, parentId, memberIds: idsOf(members), roles: keys };
    return save(context, before, (data) => context.db.team.update({ where: { id: context.id }, data }));
  }),
  delete: team.delete(async ({ db, caller, id, record }) => {
    const grantor = await asGrantor(caller);
    if (!(await loadTeamAccess(grantor)).managesSharesOf(id)) {
      throw escalation("Deleting this team would end a share of a folder or document that you don't manage.");
    }
    return checkEffectOnMembers(grantor, () => db.team.delete({ where: { id } }), idsOf(record.members));
  }),
};

export const teamsFeature: Feature = {
  api: Object.values(teams),
  pages: pagesOf("teams", teams),
  records: [teamRecords],
};

/** Stores a team with its members and roles, unless that would escalate anyone. */
async function save(
  { caller, id, input, params }: Context<TeamChanges>,
  before: Settings,
  store: (data: Pick<Team, "name" | "parentId">) => Promise<Team>,
): Promise<Team> {
  const after = { ...before, ...input };
  const grantor = await asGrantor(caller);
  const roleIds = await checkGrants(grantor, { id, before, after }, params);
  const change = async (): Promise<Team> => {
    const stored = await store({ name: after.name, parentId: after.parentId });
    await storeTeamGrants(stored, { memberIds: input.memberIds, roleIds: input.roles && roleIds });
    return stored;
  };
  return checkEffectOnMembers(grantor, change, inOnlyOne(before.memberIds, after.memberIds));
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
  const linked = structure.teams.get(id);
  const joined = linked ? [{ ...linked, roleIds }, ...above] : above;
  const newlyAbove = without(above, teamAndAbove(structure, before.parentId));
  const addsSomeone = without(after.memberIds, before.memberIds).length > 0;
  const reason = (await loadTeamAccess(grantor)).whyCannotGrant(addsSomeone ? joined : newlyAbove);
  if (reason !== null) throw escalation(reason);
  return roleIds;
}
