import { type Condition, all, allow, any, deny, described, not } from "@/lib/authz";
import type { Prisma } from "@/lib/db/prisma";
import type { Caller } from "./caller";
import { has, isMember, me } from "./facts";
import { type TermsOf, policy } from "./policy";
import { notByTemporaryRole, onlyTemporarily } from "./temporary";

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

type Rule = Condition<Caller>;

/** `me.teamIds` also holds every team above one's own. */
export function isForMe(share: TermsOf<"Share">): Rule {
  return all(
    any(share.userId.is(me.id), share.teamId.in(me.teamIds), all(isMember, share.everyone.is(true))),
    any(share.expiresAt.isNull(), share.expiresAt.gt(me.now)),
  );
}

/** The item itself gives this level: its owner is a manager, and anyone else needs a share. */
function gives(item: TermsOf<"Folder"> | TermsOf<"Document">, level: Level): Rule {
  return any(
    item.ownerId.is(me.id),
    item.shares.some((share) => all(share.level.in(atLeast(level)), isForMe(share))),
  );
}

const managesAll = has("document:manage:any");

export function onFolder(folder: TermsOf<"Folder">, level: Level): Rule {
  return any(managesAll, givenOnFolder(folder, level));
}

export function onDocument(document: TermsOf<"Document">, level: Level): Rule {
  return any(managesAll, ...givenOnDocument(document, level));
}

/** The highest level from the folder or any folder above it applies. */
function givenOnFolder(folder: TermsOf<"Folder">, level: Level): Rule {
  const inherited = folder.orAnyAncestor((above) => gives(above, level));
  return described(`${YOU_ARE[level]} of it or of a folder above it`, inherited);
}

function givenOnDocument(document: TermsOf<"Document">, level: Level): Rule[] {
  const inherited = document.folder.matches((folder) => folder.orAnyAncestor((above) => gives(above, level)));
  return [
    described(`${YOU_ARE[level]} of it`, gives(document, level)),
    described(`${YOU_ARE[level]} of a folder above it`, inherited),
  ];
}

export function isLocked(folder: TermsOf<"Folder">): Rule {
  return folder.orAnyAncestor((above) => above.locked.is(true));
}

const managesAllForNow = onlyTemporarily("document:manage:any");

/** The caller would not have this level without a temporary role. */
export function onFolderOnlyTemporarily(folder: TermsOf<"Folder">, level: Level): Rule {
  return described(
    `${YOU_ARE[level]} only through a temporary role`,
    all(managesAllForNow, not(givenOnFolder(folder, level))),
  );
}

export function onDocumentOnlyTemporarily(document: TermsOf<"Document">, level: Level): Rule {
  const given = any(...givenOnDocument(document, level));
  return described(`${YOU_ARE[level]} only through a temporary role`, all(managesAllForNow, not(given)));
}

/** For the `parent` or `folder` of a new item. Its owner would keep access to it after their temporary role ended. */
export function addsOnlyTemporarily(destination: TermsOf<"Document">["folder"]): Rule {
  return described(
    "you can edit the folder that it goes into only through a temporary role",
    destination.matches((folder) => onFolderOnlyTemporarily(folder, "editor")),
  );
}

export const LOCKED = "Nothing in or below a locked folder can be added, edited, moved or deleted. Unlock it first.";

// These two ask about the caller's level alone, with no route's limits, so that other rules can refer to them.

export const folderLevelPolicy = policy("Folder", { actions: ["view", "add", "manage", "give"] }, (folder) => [
  allow("view", "viewer", onFolder(folder, "viewer")),
  allow("add", "editor", onFolder(folder, "editor")),
  allow(["manage", "give"], "manager", onFolder(folder, "manager")),
  notByTemporaryRole("add", onFolderOnlyTemporarily(folder, "editor")),
  notByTemporaryRole("give", onFolderOnlyTemporarily(folder, "manager")),
  deny("add", "locked", described("it is in or below a locked folder", isLocked(folder)))
    .because(LOCKED)
    .asConflict(),
]);

export const documentLevelPolicy = policy("Document", { actions: ["view", "manage", "give"] }, (document) => [
  allow("view", "viewer", onDocument(document, "viewer")),
  allow(["manage", "give"], "manager", onDocument(document, "manager")),
  notByTemporaryRole("give", onDocumentOnlyTemporarily(document, "manager")),
]);

/** The shares that still give access. */
export function unexpired(now: Date): Prisma.ShareWhereInput {
  return { AND: { OR: [{ expiresAt: null }, { expiresAt: { gt: now } }] } };
}
