import type { Caller } from "@/lib/access";
import { documentLevelPolicy, folderLevelPolicy } from "@/lib/access/levels";
import type { Where } from "@/lib/authz";
import { IDENTIFIER } from "@/lib/base/input";
import { oncePerPage } from "@/lib/base/once-per-page";
import { missing } from "@/lib/base/problem";
import { hasWord } from "@/lib/resources";
import { dbFor } from "@/lib/writes/db";
import type { Affected } from "@/lib/writes/declarations";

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
export function requireManager(caller: Caller, item: Item): Promise<void> {
  return requireLevel(caller, item, "manage");
}

/** The same check for sharing the item, where a temporary role doesn't count. */
export function requirePermanentManager(caller: Caller, item: Item): Promise<void> {
  return requireLevel(caller, item, "give");
}

/** The same check as a boolean, for an item that the caller may view. */
export const isPermanentManager = oncePerPage(async (caller: Caller, { kind, id }: Item): Promise<boolean> => {
  const db = dbFor(caller);
  const count =
    kind === "folder"
      ? await db
          .$using(folderLevelPolicy)
          .folder.count({ where: { id, AND: folderLevelPolicy.for(caller).where("give") } })
      : await db
          .$using(documentLevelPolicy)
          .document.count({ where: { id, AND: documentLevelPolicy.for(caller).where("give") } });
  return count > 0;
});

const requireLevel = oncePerPage(async (caller: Caller, { kind, id }: Item, action: "manage" | "give") => {
  if (!IDENTIFIER.test(id)) throw missing();
  const db = dbFor(caller);
  if (kind === "folder") await db.$using(folderLevelPolicy).folder.authorize(action, { id });
  else await db.$using(documentLevelPolicy).document.authorize(action, { id });
});

/** The links to a document, or to any document below a folder. Their makers may have lost the right to them. */
export function linksWithin({ kind, id }: Item): Affected {
  return {
    links:
      kind === "document" ? { documentId: id } : { document: { folder: { ancestors: { some: { ancestorId: id } } } } },
  };
}

/** A folder with this word in its name, or in that of a folder above it that the caller may view. */
export function pathHasWord(word: string): Where {
  return { ancestors: { some: { ancestor: hasWord(word) } } };
}
