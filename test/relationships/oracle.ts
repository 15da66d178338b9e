// What the product promises about sharing, by plain recursion over plain objects. It uses none of the app's code.

export const RANKS = { viewer: 1, editor: 2, manager: 3 };

/** Adam has document:manage:any, and Victor lacks document:create. */
export const PEOPLE = ["member", "member2", "junior", "viewer", "admin"];

/** Folders and documents are both `items`, with a `kind`. `parent` is an object, or null at the top. */
export const emptyWorld = () => ({ teams: [], items: [], shares: [] });

export const isWithin = (node, top) => node !== null && (node === top || isWithin(node.parent, top));

const isInTeam = (world, person, team) =>
  team.members.includes(person) || world.teams.some((below) => below.parent === team && isInTeam(world, person, below));

function rankOn(world, person, item) {
  if (item === null) return 0;
  if (person === "admin" || item.owner === person) return RANKS.manager;
  const reaches = ({ to }) =>
    to === "everyone" || to === person || (typeof to === "object" && isInTeam(world, person, to));
  const own = world.shares.filter((share) => share.item === item && reaches(share)).map(({ level }) => RANKS[level]);
  return Math.max(rankOn(world, person, item.parent), ...own);
}

export const isLocked = (item) => item !== null && (item.locked || isLocked(item.parent));

export function decisions(world, person, item) {
  const rank = rankOn(world, person, item);
  const [manages, open] = [rank >= RANKS.manager, !isLocked(item)];
  return {
    view: rank >= RANKS.viewer,
    update: rank >= RANKS.editor && open,
    move: manages && open,
    share: manages,
    delete: manages && open && !world.items.some(({ parent }) => parent === item),
    ...(item.kind === "folder" && { lock: manages }),
  };
}

// Each of the rest gives the statuses that a request may be refused with. None means that it must succeed.

function toItem(world, person, item, level, ...conflicts) {
  const rank = rankOn(world, person, item);
  if (rank === 0) return [404];
  if (rank < RANKS[level]) return [403];
  return conflicts.some(Boolean) ? [409] : [];
}

function toDestination(world, person, folder) {
  return folder === null
    ? []
    : toItem(world, person, folder, "editor", isLocked(folder)).map((status) => (status === 404 ? 400 : status));
}

export const refusals = {
  create: (world, person, folder) => (person === "viewer" ? [403] : toDestination(world, person, folder)),
  update: (world, person, item) => toItem(world, person, item, "editor", isLocked(item)),
  manage: (world, person, item) => toItem(world, person, item, "manager"),
  share(world, person, item, isRepeat, givesOneself) {
    const refused = toItem(world, person, item, "manager", isRepeat);
    return refused.length === 0 && givesOneself ? [403] : refused;
  },
  delete: (world, person, item) => toItem(world, person, item, "manager", !decisions(world, person, item).delete),
  move(world, person, item, folder) {
    const atTheStart = toItem(world, person, item, "manager", isLocked(item));
    if (atTheStart.length > 0) return atTheStart;
    return isWithin(folder, item) ? [409] : toDestination(world, person, folder);
  },
};
