import type { Caller } from "@/lib/access";
import { endpoint, mayUse, members } from "@/lib/resources";
import { dbFor } from "@/lib/writes/db";
import type { Place } from "./grants";

// A name is shown only to someone who could read it at its own route, which a route rule or token scope may block.
const FOLDER_NAMES = endpoint("GET folders/[id]", { entry: members });
const DOCUMENT_NAMES = endpoint("GET documents/[id]", { entry: members });
const TEAM_NAMES = endpoint("GET teams/[id]", { entry: members });

/** The ids of the folders whose names the reader may see. */
export async function foldersInView(reader: Caller, places: readonly Place[]): Promise<Set<string>> {
  const ids = places.filter(({ kind }) => kind === "folder").map(({ id }) => id);
  if (ids.length === 0 || !mayUse(reader, FOLDER_NAMES)) return new Set();
  const folders = await dbFor(reader).folder.findMany({ where: { id: { in: ids } }, select: { id: true } });
  return new Set(folders.map(({ id }) => id));
}

export function maySeeNamesOf(reader: Caller, kind: Place["kind"]): boolean {
  return mayUse(reader, kind === "folder" ? FOLDER_NAMES : DOCUMENT_NAMES);
}

export function maySeeTeamNames(reader: Caller): boolean {
  return mayUse(reader, TEAM_NAMES);
}
