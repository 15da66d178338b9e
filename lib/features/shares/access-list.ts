import type { Caller } from "@/lib/access";
import { inBatches } from "@/lib/base/lists";
import { endpoint, mayUse, members } from "@/lib/resources";
import { dbFor } from "@/lib/writes/db";
import { suspendedAmong } from "../people/suspended";
import { grantsBelow } from "./below";
import { type Grant, grantsOn } from "./grants";
import { type Item, requireManager } from "./item";
import { foldersInView, maySeeNamesOf, maySeeTeamNames } from "./names";
import type { AccessList } from "./schema";

const PEOPLE_NAMES = endpoint("GET directory", { entry: members });

/** Who has access to an item, at what level, and where that comes from. For its managers. */
export async function listAccess(caller: Caller, item: Item): Promise<AccessList> {
  await requireManager(caller, item);
  const { places, grants } = await grantsOn(caller, item);
  const inView = await foldersInView(caller, places);
  const owners = grants.flatMap(({ shareId, userId }) => (shareId === null && userId ? userId : []));
  const inside = item.kind === "folder" ? await grantsBelow(caller, item.id, owners) : undefined;
  const names = await namesIn(caller, [...grants, ...(inside?.grants ?? [])]);

  const userIds = [...grants, ...(inside?.grants ?? [])].flatMap(({ userId }) => userId ?? []);
  const suspended = await suspendedAmong(caller, mayUse(caller, PEOPLE_NAMES) ? userIds : []);
  const items = grants.map((grant) => {
    const { place } = grant;
    const inherited = place !== places[0];
    const folder = inherited && inView.has(place.id) ? { id: place.id, name: place.name } : null;
    return { ...entryOf(grant, names, suspended), inherited, folder };
  });
  if (inside === undefined) return { items };
  // A folder's manager may view all that is below it.
  const below = inside.grants.map((grant) => {
    const { kind, id, name } = grant.place;
    return { ...entryOf(grant, names, suspended), item: { kind, id, name: maySeeNamesOf(caller, kind) ? name : null } };
  });
  return { items, below, moreBelow: inside.isPartial };
}

type Entry = Omit<AccessList["items"][number], "inherited" | "folder">;

function entryOf(grant: Grant, names: ReadonlyMap<string, string>, suspended: ReadonlySet<string | null>): Entry {
  const { userId, teamId, everyone, level, expiresAt, shareId, version } = grant;
  const name = names.get(userId ?? teamId ?? "") ?? (everyone ? "Every member" : teamId ? "A team" : "Someone");
  return {
    userId,
    teamId,
    everyone,
    name,
    suspended: suspended.has(userId),
    level,
    expiresAt: expiresAt?.toISOString() ?? null,
    shareId,
    version,
  };
}

async function namesIn(caller: Caller, grants: readonly Grant[]): Promise<Map<string, string>> {
  const db = dbFor(caller);
  const select = { id: true, name: true } as const;
  const teamIds = maySeeTeamNames(caller) ? grants.flatMap(({ teamId }) => teamId ?? []) : [];
  const userIds = mayUse(caller, PEOPLE_NAMES) ? grants.flatMap(({ userId }) => userId ?? []) : [];
  const named = [
    ...(await inBatches(teamIds, (ids) => db.team.findMany({ where: { id: { in: ids } }, select }))),
    ...(await inBatches(userIds, (ids) => db.user.findMany({ where: { id: { in: ids } }, select }))),
  ];
  return new Map(named.map(({ id, name }) => [id, name]));
}
