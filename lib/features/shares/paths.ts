import type { Caller } from "@/lib/access";
import { type Level, atLeast } from "@/lib/access/levels";
import { unique } from "@/lib/base/lists";
import { type LinkedTeam, loadStructure, teamAndAbove } from "@/lib/escalation";
import { type Grant, type Place, grantsOn, teamsJoinedBy } from "./grants";
import type { Item } from "./item";
import { foldersInView, maySeeTeamNames } from "./names";

const PATHS_SHOWN = 3;

const VERBS = { viewer: "view", editor: "edit", manager: "manage" };

/** The level that each action needs, and whether a lock blocks it. This only picks the wording. The policies decide. */
const NEEDS: Readonly<Record<string, { level: Level; lockable: boolean }>> = {
  view: { level: "viewer", lockable: false },
  update: { level: "editor", lockable: true },
  move: { level: "manager", lockable: true },
  delete: { level: "manager", lockable: true },
  share: { level: "manager", lockable: false },
  lock: { level: "manager", lockable: false },
};

/** For each action on an item, how `person` gets their level, such as "You are in Backend, which can edit Plans." */
export async function pathsTo(reader: Caller, person: Caller, item: Item): Promise<(action: string) => string[]> {
  const { places, grants } = await grantsOn(reader, item);
  const inView = await foldersInView(reader, places);
  const nameOf = (place: Place): string =>
    place === places[0] || inView.has(place.id) ? place.name : `a folder above this ${item.kind}`;

  const structure = await loadStructure(reader);
  const chains = (await teamsJoinedBy(reader.orgId, person.id)).map((teamId) => teamAndAbove(structure, teamId));
  const teamName = maySeeTeamNames(reader) ? ({ name }: LinkedTeam): string => name : (): string => "a team";

  const sentenceFor = ({ userId, teamId, everyone, level, expiresAt, shareId, place }: Grant): string | null => {
    const can = `can ${VERBS[level]} ${nameOf(place)}${expiresAt ? " for a limited time" : ""}`;
    if (everyone) return person.member ? `Every member ${can}.` : null;
    if (teamId !== null) {
      const teams = shortestWayUp(chains, teamId).map(teamName);
      return teams.length > 0 ? `You are in ${teams.join(", which is part of ")}, which ${can}.` : null;
    }
    if (userId !== person.id) return null;
    return shareId === null ? `You own ${nameOf(place)}.` : `You ${can}, which is shared with you.`;
  };

  const held = grants.flatMap((grant) => {
    const sentence = sentenceFor(grant);
    return sentence === null ? [] : { level: grant.level, sentence };
  });
  if (person.permissions.has("document:manage:any")) {
    held.push({ level: "manager", sentence: "You have document:manage:any, so you manage every folder and document." });
  }
  const locks = places.filter(({ locked }) => locked).map((place) => `There is a lock on ${nameOf(place)}.`);

  return (action) => {
    const needed = NEEDS[action];
    if (needed === undefined) return [];
    const enough = held.filter(({ level }) => atLeast(needed.level).includes(level));
    // Someone who is refused is shown what they do have.
    const sentences = (enough.length > 0 ? enough : held).map(({ sentence }) => sentence);
    return [
      ...unique(sentences).slice(0, PATHS_SHOWN),
      ...(needed.lockable ? unique(locks).slice(0, PATHS_SHOWN) : []),
    ];
  };
}

/**
 * The shortest chain of teams from one that the person is in up to the one that holds the share. Empty if there is
 * none.
 */
function shortestWayUp(chains: readonly LinkedTeam[][], teamId: string): LinkedTeam[] {
  const ways = chains.map((chain) => chain.slice(0, chain.findIndex(({ id }) => id === teamId) + 1));
  return ways.filter((way) => way.length > 0).sort((left, right) => left.length - right.length)[0] ?? [];
}
