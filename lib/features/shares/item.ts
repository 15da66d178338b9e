import type { Subject } from "@/lib/access";
import { IDENTIFIER } from "@/lib/base/input";
import { missing } from "@/lib/base/problem";
import { scoped } from "../scoped";
import { documentLevelPolicy, folderLevelPolicy } from "./policy";

export type ItemKind = "folder" | "document";

/** Something that can be shared. */
export interface Item {
  readonly kind: ItemKind;
  readonly id: string;
}

/** The column of a share that names this item. */
export function columnOf({ kind, id }: Item): { folderId: string } | { documentId: string } {
  return kind === "folder" ? { folderId: id } : { documentId: id };
}

/** A 404 unless the caller may view the item, and a 403 unless they manage it. */
export async function requireManager(caller: Subject, { kind, id }: Item): Promise<void> {
  if (!IDENTIFIER.test(id)) throw missing();
  const db = scoped(caller);
  if (kind === "folder") await db.$using(folderLevelPolicy).folder.authorize("manage", { id });
  else await db.$using(documentLevelPolicy).document.authorize("manage", { id });
}
