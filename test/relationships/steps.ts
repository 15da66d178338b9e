import fc from "fast-check";
import { userId } from "@/lib/demo/personas";
import { PEOPLE, RANKS, isWithin, refusals } from "./oracle";

// A step is drawn as plain numbers, which pick from whatever exists when its turn comes.

const WEIGHTS = {
  ...{ newTeam: 2, staffTeam: 2, moveTeam: 2, deleteTeam: 1 },
  ...{ newFolder: 5, newDocument: 4, edit: 1, move: 6, lock: 2, delete: 2, share: 6, reshare: 1, revoke: 2 },
};
export const KINDS = Object.keys(WEIGHTS);

const drawn = (kind) =>
  fc.record({
    kind,
    // Two times in three, the item's owner acts, so that the world grows.
    by: fc.oneof({ weight: 2, arbitrary: fc.constant("its owner") }, fc.constantFrom(...PEOPLE)),
    first: fc.noBias(fc.nat(999)),
    second: fc.noBias(fc.nat(999)),
    level: fc.constantFrom("viewer", "editor", "manager"),
    people: fc.subarray(PEOPLE, { maxLength: 2 }),
  });

const anyKind = fc.noBias(fc.constantFrom(...KINDS.flatMap((kind) => Array(WEIGHTS[kind]).fill(kind))));
const building = ["newTeam", "newTeam", "newTeam", "newFolder", "newFolder", "newFolder", "newFolder", "newDocument"];

export const steps = fc
  .tuple(
    fc.tuple(...building.map((kind) => drawn(fc.constant(kind)))),
    fc.array(drawn(anyKind), { minLength: 25, maxLength: 25 }),
  )
  .map((parts) => parts.flat());

const pick = (list, number) => list[number % list.length];
/** Mostly the newest, so that trees grow deep. */
const placeIn = (list, number) => pick([null, ...list, ...list.slice(-1), ...list.slice(-1)], number);
const remove = (list, unwanted) => list.splice(0, list.length, ...list.filter((one) => !unwanted(one)));

/** The request that a step stands for, the statuses it may be refused with, and what success does to the world. */
export function planOf(world, step) {
  return step.kind.endsWith("Team") ? teamPlan(world, step) : itemPlan(world, step);
}

function teamPlan({ teams, shares }, { kind, first, second, people }) {
  const [team, parent] = [pick(teams, first), placeIn(teams, second)];
  const plan = (route, input, apply, conflict) => ({
    by: "owner",
    route,
    params: team?.id ?? "",
    input,
    apply,
    refusals: conflict ? [409] : [],
  });
  const [memberIds, parentId] = [people.map((one) => userId[one]), parent?.id ?? null];
  if (kind === "newTeam") {
    return plan("POST teams", { name: `Team ${first}`, parentId, memberIds }, ({ id, name }) =>
      teams.push({ id, name, parent, members: people }),
    );
  }
  if (team === undefined) return null;
  if (kind === "staffTeam") return plan("PATCH teams/[id]", { memberIds }, () => (team.members = people));
  if (kind === "moveTeam")
    return plan("PATCH teams/[id]", { parentId }, () => (team.parent = parent), isWithin(parent, team));
  const dissolve = () => [remove(teams, (one) => one === team), remove(shares, ({ to }) => to === team)];
  return plan(
    "DELETE teams/[id]",
    {},
    dissolve,
    teams.some((one) => one.parent === team),
  );
}

function itemPlan(world, { kind, by: who, first, second, level }) {
  const { teams, items, shares } = world;
  const folders = items.filter((one) => one.kind === "folder");
  const place = placeIn(folders, second);
  const parentField = (of) => ({ [of === "folder" ? "parentId" : "folderId"]: place?.id ?? null });
  const nameField = (of) => ({ [of === "folder" ? "name" : "title"]: `<${of} ${items.length}.${first}>` });

  if (kind === "newFolder" || kind === "newDocument") {
    const of = kind === "newFolder" ? "folder" : "document";
    const by = who === "its owner" ? (place?.owner ?? pick(PEOPLE.slice(0, 3), first)) : who;
    const apply = ({ id, name }) => items.push({ kind: of, id, name, parent: place, owner: by, locked: false });
    const input = { ...nameField(of), ...parentField(of) };
    return { by, route: `POST ${of}s`, params: "", input, refusals: refusals.create(world, by, place), apply };
  }

  const share = pick(shares, first);
  const item = kind === "reshare" || kind === "revoke" ? share?.item : pick(kind === "lock" ? folders : items, first);
  if (item === undefined) return null;
  const by = who === "its owner" ? item.owner : who;
  const plan = (method, below, input, refused, apply) => {
    const route = `${method} ${item.kind}s/[id]${below}`;
    return { by, route, params: { id: item.id, shareId: share?.id }, input, refusals: refused, apply };
  };
  const managing = refusals.manage(world, by, item);

  switch (kind) {
    case "edit":
      return plan(
        "PATCH",
        "",
        nameField(item.kind),
        refusals.update(world, by, item),
        ({ name }) => (item.name = name),
      );
    case "move":
      if (place === item.parent) return null;
      return plan(
        "PATCH",
        "",
        parentField(item.kind),
        refusals.move(world, by, item, place),
        () => (item.parent = place),
      );
    case "lock":
      return plan("PATCH", "", { locked: !item.locked }, managing, () => (item.locked = !item.locked));
    case "delete": {
      const apply = () => [remove(items, (one) => one === item), remove(shares, (one) => one.item === item)];
      return plan("DELETE", "", {}, refusals.delete(world, by, item), apply);
    }
    case "share": {
      const to = pick(["everyone", ...PEOPLE, ...teams, ...teams], second);
      const audience = to === "everyone" ? { everyone: true } : to.id ? { teamId: to.id } : { userId: userId[to] };
      const isRepeat = shares.some((one) => one.item === item && one.to === to);
      const refused = refusals.share(world, by, item, isRepeat, to === by && item.owner !== by);
      return plan("POST", "/shares", { ...audience, level }, refused, ({ id }) => shares.push({ id, item, to, level }));
    }
    case "reshare": {
      const refused = refusals.share(world, by, item, false, share.to === by && RANKS[level] > RANKS[share.level]);
      return plan("PATCH", "/shares/[shareId]", { level }, refused, () => (share.level = level));
    }
    case "revoke":
      return plan("DELETE", "/shares/[shareId]", {}, managing, () => remove(shares, (one) => one === share));
  }
}
