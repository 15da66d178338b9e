import type { Caller } from "@/lib/access";
import type { Level } from "@/lib/access/levels";
import { isFuture } from "@/lib/base/days";
import { upFrom } from "@/lib/base/lists";
import { missing } from "@/lib/base/problem";
import { ACTIVE_MEMBER } from "@/lib/callers/members";
import { type Share, prisma } from "@/lib/db/prisma";
import type { Item } from "./item";

// Access to an item may come from folders that its manager can't view, so these functions use the unscoped client.
// Their results must be filtered for the reader before anything is shown.

/** An item, or a folder above it. */
export interface Place extends Item {
  readonly name: string;
  readonly locked: boolean;
}

/** An ownership or a share. */
export interface Grant extends Pick<Share, "userId" | "teamId" | "everyone" | "expiresAt"> {
  readonly level: Level;
  /** Null for an owner. */
  readonly shareId: string | null;
  readonly version?: number;
  readonly place: Place;
}

interface Stored extends Place {
  readonly ownerId: string | null;
  readonly shares: readonly Share[];
}

const include = { shares: { orderBy: { id: "asc" } } } as const;

/** An item and the folders above it, nearest first, and every grant on any of them that is in force. */
export async function grantsOn({ orgId, now }: Caller, item: Item): Promise<{ places: Place[]; grants: Grant[] }> {
  const places = item.kind === "folder" ? await foldersUpFrom(orgId, item.id) : await documentAndAbove(orgId, item.id);
  return { places, grants: places.flatMap((place) => grantsOf(place, now)) };
}

/** The ownership of one item, and its shares that are in force. */
export function grantsOf(place: Stored, now: Date): Grant[] {
  const { ownerId } = place;
  const shares = place.shares.filter(({ expiresAt }) => expiresAt === null || isFuture(expiresAt, now));
  const owner: Grant = {
    userId: ownerId,
    teamId: null,
    everyone: false,
    level: "manager",
    expiresAt: null,
    shareId: null,
    place,
  };
  return [
    ...(ownerId === null ? [] : [owner]),
    ...shares.map(({ id, userId, teamId, everyone, level, expiresAt, version }) => {
      return { userId, teamId, everyone, level: level as Level, expiresAt, shareId: id, version, place };
    }),
  ];
}

async function documentAndAbove(orgId: string, id: string): Promise<Stored[]> {
  const document = await prisma().document.findFirst({ where: { orgId, id }, include });
  if (document === null) throw missing();
  const { title, ownerId, shares, folderId } = document;
  const above = folderId === null ? [] : await foldersUpFrom(orgId, folderId);
  return [{ kind: "document", id, name: title, locked: false, ownerId, shares }, ...above];
}

async function foldersUpFrom(orgId: string, id: string): Promise<Stored[]> {
  const paths = await prisma().folderPath.findMany({ where: { descendantId: id }, include: { ancestor: { include } } });
  const folders = paths.map(({ ancestor }) => ancestor).filter((folder) => folder.orgId === orgId);
  return upFrom(new Map(folders.map((folder) => [folder.id, folder])), id).map((folder) => ({
    ...folder,
    kind: "folder",
  }));
}

/** The teams that someone is in directly. */
export async function teamsJoinedBy(orgId: string, userId: string | null): Promise<string[]> {
  const places = await prisma().teamMember.findMany({
    where: { orgId, userId: userId ?? "" },
    orderBy: { teamId: "asc" },
  });
  return places.map(({ teamId }) => teamId);
}

/** Whoever gives an item away may be unable to see who is suspended. */
export async function isActiveMember(orgId: string, userId: string): Promise<boolean> {
  return (await prisma().membership.count({ where: { orgId, userId, ...ACTIVE_MEMBER } })) > 0;
}
