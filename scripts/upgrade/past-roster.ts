import type { Named, Roster } from "@/lib/audit/roster";
import { type LoggedEvent, type State, listIn, statesOf, textIn } from "@/lib/audit/stored";
import { unique, upFrom, without } from "@/lib/base/lists";
import { prisma } from "@/lib/db/prisma";

interface PastTeam {
  name: string;
  parentId: string | null;
  memberIds: string[];
  roles: string[];
}

interface PastRole {
  id: string;
  name: string;
  includes: string[];
}

/** The keys of the roles that a member was assigned, and of those from their directory groups. */
type Held = Record<"roles" | "mappedRoles", string[]>;

/**
 * An organization as it was. It starts as the present one, and `undo` takes it back by one event. The log doesn't hold
 * the shape of the folder tree, so an old move reaches nobody.
 */
export class PastRoster implements Roster {
  /** The time of the event that is being looked at. */
  at = new Date();
  private readonly names = new Map<string, string>();
  private readonly members = new Map<string, Held>();
  private readonly teamsById = new Map<string, PastTeam>();
  private readonly rolesByKey = new Map<string, PastRole>();
  private temporary: { userId: string; key: string; from: Date; until: Date }[] = [];

  static async load(orgId: string): Promise<PastRoster> {
    const roster = new PastRoster();
    const key = { select: { key: true } } as const;
    const where = { orgId };

    // What has gone is known only from the log. The rows of a removal come on either side of the one that has the name.
    const gone = ["member.delete", "member.leave", "role.delete"];
    for (const row of await prisma().auditEvent.findMany({
      where: { orgId, kind: "access", action: { in: gone } },
      orderBy: { id: "asc" },
    })) {
      if (row.action === "role.delete") roster.undoRole({ ...row, ...statesOf(row) });
      else roster.names.set(row.target, row.detail);
    }
    for (const role of await prisma().role.findMany({ where, include: { includes: { include: { included: key } } } })) {
      roster.rolesByKey.set(role.key, { ...role, includes: role.includes.map(({ included }) => included.key) });
    }
    for (const team of await prisma().team.findMany({
      where,
      include: { members: true, roles: { include: { role: key } } },
    })) {
      const [memberIds, roles] = [team.members.map(({ userId }) => userId), team.roles.map(({ role }) => role.key)];
      roster.teamsById.set(team.id, { ...team, memberIds, roles });
    }
    for (const { userId, user } of await prisma().membership.findMany({
      where,
      select: { userId: true, user: { select: { name: true } } },
    })) {
      roster.names.set(userId, user.name);
      roster.heldBy(userId);
    }
    for (const { userId, role } of await prisma().memberRole.findMany({ where, include: { role: key } })) {
      roster.heldBy(userId).roles.push(role.key);
    }
    for (const { userId, mapping } of await prisma().mappedRole.findMany({
      where,
      include: { mapping: { select: { role: key } } },
    })) {
      roster.heldBy(userId).mappedRoles.push(mapping.role.key);
    }
    const requests = await prisma().accessRequest.findMany({ where, include: { role: key } });
    roster.temporary = requests.flatMap(({ requesterId, role, createdAt, until }) =>
      until ? { userId: requesterId, key: role.key, from: createdAt, until } : [],
    );
    return roster;
  }

  undo(event: LoggedEvent): void {
    const { kind, action, target, before } = event;
    if (kind !== "access") return;
    if (action === "user.rename") this.names.set(target, textIn(before, "name"));
    else if (action.startsWith("team.")) this.undoTeam(event);
    else if (action.startsWith("role.")) this.undoRole(event);
    else if (action.startsWith("group-mapping.")) this.undoMapping(event);
    else if (["invitation.accept", "member.enrol"].includes(action)) this.members.delete(target);
    else if (action === "member.revoke") this.heldBy(target).roles.push(...listIn(before, "roles"));
    else if (action.startsWith("member.")) Object.assign(this.heldBy(target), listsIn(before, "roles", "mappedRoles"));
  }

  private undoTeam({ action, target, detail, before }: LoggedEvent): void {
    const team = this.teamsById.get(target) ?? { name: detail, parentId: null, memberIds: [], roles: [] };
    this.teamsById.set(target, team);
    if (action === "team.create") this.teamsById.delete(target);
    else if (action === "team.leave") team.memberIds.push(...listIn(before, "memberIds"));
    else Object.assign(team, listsIn(before, "memberIds", "roles"), { name: textIn(before, "name") || team.name });
    if (before && "parentId" in before) team.parentId = textIn(before, "parentId") || null;
  }

  private undoRole({ target, detail, before }: LoggedEvent): void {
    if (before === null) return;
    const key = textIn(before, "key");
    const { includes = this.rolesByKey.get(key)?.includes ?? [] } = listsIn(before, "includes");
    this.rolesByKey.set(key, { id: target, name: textIn(before, "name") || detail, includes });
  }

  private undoMapping({ before, after }: LoggedEvent): void {
    for (const userId of listIn(before, "holderIds")) this.heldBy(userId).mappedRoles.push(textIn(before, "role"));
    for (const userId of listIn(after, "holderIds")) {
      const held = this.heldBy(userId);
      held.mappedRoles = without(held.mappedRoles, [textIn(after, "role")]);
    }
  }

  private heldBy(userId: string): Held {
    const held = this.members.get(userId) ?? { roles: [], mappedRoles: [] };
    this.members.set(userId, held);
    return held;
  }

  people(ids: readonly string[]): Promise<Named[]> {
    return Promise.resolve(found(this.names, ids).map(([id, name]) => ({ id, name })));
  }

  teams(ids: readonly string[]): Promise<Named[]> {
    return Promise.resolve(found(this.teamsById, ids).map(([id, { name }]) => ({ id, name })));
  }

  roles(keys: readonly string[]): Promise<(Named & { key: string })[]> {
    return Promise.resolve(found(this.rolesByKey, keys).map(([key, { id, name }]) => ({ id, key, name })));
  }

  everyone(): Promise<string[]> {
    return Promise.resolve([...this.members.keys()]);
  }

  inTeams(ids: readonly string[]): Promise<string[]> {
    const sought = new Set(found(this.teamsById, ids).map(([, team]) => team));
    const below = [...this.teamsById].filter(([id]) => upFrom(this.teamsById, id).some((team) => sought.has(team)));
    return Promise.resolve(below.flatMap(([, { memberIds }]) => memberIds));
  }

  async holders(keys: readonly string[]): Promise<string[]> {
    // A loop over a Set also visits what is added on the way.
    const giving = new Set(keys);
    for (const key of giving)
      for (const [other, { includes }] of this.rolesByKey) if (includes.includes(key)) giving.add(other);
    const gives = (held: readonly string[]): boolean => held.some((key) => giving.has(key));
    const running = this.temporary.filter(
      ({ key, from, until }) => giving.has(key) && from <= this.at && this.at < until,
    );
    return [
      ...[...this.members].flatMap(([id, { roles, mappedRoles }]) => (gives([...roles, ...mappedRoles]) ? id : [])),
      ...running.map(({ userId }) => userId),
      ...(await this.inTeams([...this.teamsById].flatMap(([id, { roles }]) => (gives(roles) ? id : [])))),
    ];
  }

  rolesOfTeams(ids: readonly string[]): Promise<string[]> {
    return Promise.resolve(ids.flatMap((id) => upFrom(this.teamsById, id)).flatMap(({ roles }) => roles));
  }

  reachedByMove(): Promise<string[]> {
    return Promise.resolve([]);
  }
}

function found<Value>(all: ReadonlyMap<string, Value>, keys: readonly string[]): [string, Value][] {
  return unique(keys).flatMap((key): [string, Value][] => {
    const value = all.get(key);
    return value === undefined ? [] : [[key, value]];
  });
}

/** Those of these lists that an event has stored. */
function listsIn(state: State, ...fields: string[]): Record<string, string[] | undefined> {
  return Object.fromEntries(
    fields.filter((field) => state && field in state).map((field) => [field, listIn(state, field)]),
  );
}
