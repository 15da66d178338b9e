import type { Subject } from "@/lib/access";
import { LIMITS } from "@/lib/base/limits";
import { batches, unique } from "@/lib/base/lists";
import { gate, members, passesGate } from "@/lib/endpoints/gate";
import { scoped } from "../scoped";
import { type Grant, grantsOn } from "./grants";
import { type Item, requireManager } from "./item";
import { foldersInView, maySeeTeamNames } from "./names";
import type { AccessList } from "./schema";

const PEOPLE_NAMES = gate("GET directory", members);

/** Who has access to an item, at what level, and where that comes from. For its managers. */
export async function listAccess(caller: Subject, item: Item): Promise<AccessList> {
  await requireManager(caller, item);
  const { places, grants } = await grantsOn(caller, item);
  const inView = await foldersInView(caller, places);
  const names = await namesIn(caller, grants);
  const items = grants.map(({ userId, teamId, everyone, level, expiresAt, shareId, version, place }) => {
    const inherited = place !== places[0];
    const unnamed = everyone ? "Every member" : teamId ? "A team" : "Someone";
    const folder = inherited && inView.has(place.id) ? { id: place.id, name: place.name } : null;
    const name = names.get(userId ?? teamId ?? "") ?? unnamed;
    const until = expiresAt?.toISOString() ?? null;
    return { userId, teamId, everyone, name, level, expiresAt: until, shareId, version, inherited, folder };
  });
  return { items };
}

async function namesIn(caller: Subject, grants: readonly Grant[]): Promise<Map<string, string>> {
  const db = scoped(caller);
  const select = { id: true, name: true } as const;
  const named = maySeeTeamNames(caller) ? await db.team.findMany({ select }) : [];
  const userIds = passesGate(caller, PEOPLE_NAMES) ? unique(grants.flatMap(({ userId }) => userId ?? [])) : [];
  for (const ids of batches(userIds, LIMITS.idsPerQuery)) {
    named.push(...(await db.user.findMany({ where: { id: { in: ids } }, select })));
  }
  return new Map(named.map(({ id, name }) => [id, name]));
}
