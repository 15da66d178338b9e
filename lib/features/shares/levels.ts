import { type Subject, type TermsOf, all, any, described, has, isMember, me } from "@/lib/access";
import type { Condition } from "@/lib/authz";

/** From the lowest up. Each level can do all that those before it can. */
export const LEVELS = ["viewer", "editor", "manager"] as const;

export type Level = (typeof LEVELS)[number];

const YOU_ARE = { viewer: "you are a viewer", editor: "you are an editor", manager: "you are a manager" };

export function rankOf(level: string): number {
  return LEVELS.findIndex((one) => one === level);
}

export function atLeast(level: Level): Level[] {
  return LEVELS.slice(rankOf(level));
}

type Rule = Condition<Subject>;

// #region shared-with-me
/** `me.teamIds` also holds every team above one's own. */
export function isForMe(share: TermsOf<"Share">): Rule {
  return any(share.userId.is(me.id), share.teamId.in(me.teamIds), all(isMember, share.everyone.is(true)));
}

/** The item itself gives this level: its owner is a manager, and anyone else needs a share. */
function gives(item: TermsOf<"Folder"> | TermsOf<"Document">, level: Level): Rule {
  return any(
    item.ownerId.is(me.id),
    item.shares.some((share) => all(share.level.in(atLeast(level)), isForMe(share))),
  );
}
// #endregion

// #region inherited-level
const managesAll = has("document:manage:any");

/** The highest level from the folder or any folder above it applies. */
export function onFolder(folder: TermsOf<"Folder">, level: Level): Rule {
  const inherited = folder.orAnyAncestor((above) => gives(above, level));
  return any(managesAll, described(`${YOU_ARE[level]} of it or of a folder above it`, inherited));
}

export function onDocument(document: TermsOf<"Document">, level: Level): Rule {
  const inherited = document.folder.matches((folder) => folder.orAnyAncestor((above) => gives(above, level)));
  return any(
    managesAll,
    described(`${YOU_ARE[level]} of it`, gives(document, level)),
    described(`${YOU_ARE[level]} of a folder above it`, inherited),
  );
}

export function isLocked(folder: TermsOf<"Folder">): Rule {
  return folder.orAnyAncestor((above) => above.locked.is(true));
}
// #endregion

export const LOCKED = "Nothing in or below a locked folder can be added, edited, moved or deleted. Unlock it first.";
