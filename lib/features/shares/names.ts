import type { Subject } from "@/lib/access";
import { gate, members, passesGate } from "@/lib/endpoints/gate";
import { scoped } from "../scoped";
import type { Place } from "./grants";

// A name is shown only to someone who could read it at its own route, which a route rule or token scope may block.
const FOLDER_NAMES = gate("GET folders/[id]", members);
const DOCUMENT_NAMES = gate("GET documents/[id]", members);
const TEAM_NAMES = gate("GET teams/[id]", members);

/** The ids of the folders whose names the reader may see. */
export async function foldersInView(reader: Subject, places: readonly Place[]): Promise<Set<string>> {
  if (!passesGate(reader, FOLDER_NAMES)) return new Set();
  const ids = places.filter(({ kind }) => kind === "folder").map(({ id }) => id);
  const folders = await scoped(reader).folder.findMany({ where: { id: { in: ids } }, select: { id: true } });
  return new Set(folders.map(({ id }) => id));
}

export function maySeeNamesOf(reader: Subject, kind: Place["kind"]): boolean {
  return passesGate(reader, kind === "folder" ? FOLDER_NAMES : DOCUMENT_NAMES);
}

export function maySeeTeamNames(reader: Subject): boolean {
  return passesGate(reader, TEAM_NAMES);
}
