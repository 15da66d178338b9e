import { rankOf } from "@/lib/access/levels";
import type { Caller } from "@/lib/auth/caller";
import { expiryFrom } from "@/lib/base/expiry";
import { LIMITS } from "@/lib/base/limits";
import { conflict, invalid, missing } from "@/lib/base/problem";
import type { Call } from "@/lib/endpoints/endpoint";
import type { ListQuery, Page } from "@/lib/endpoints/paging";
import { checkVersion } from "@/lib/endpoints/version";
import { NEXT_VERSION, write } from "@/lib/endpoints/write";
import { escalation } from "../delegation/grantor";
import { endLapsedLinks, linksWithin, recordLinkEnd } from "../links/cleanup";
import { checkMembers } from "../people/directory";
import { type RecordsOf, type RowOf, records } from "../records";
import { scoped } from "../scoped";
import { recordShareChange } from "./audit";
import { type Item, columnOf, requireManager, requirePermanentManager } from "./item";
import { SELF_SHARE, documentSharePolicy, folderSharePolicy } from "./policy";
import type { NewShare, ShareChanges, ShareItem } from "./schema";

export const SHARE_POLICIES = { folder: folderSharePolicy, document: documentSharePolicy };

type Policy = typeof folderSharePolicy;
type Share = RowOf<Policy>;

function recordsFor(policy: Policy): RecordsOf<Policy, Share, Omit<ShareItem, "id" | "can">> {
  return records(policy, {
    label: (share) => share.level,
    search: (text) => ({
      OR: [{ member: { user: { search: { contains: text } } } }, { team: { search: { contains: text } } }],
    }),
    show: ({ userId, teamId, everyone, level, expiresAt, version }) => ({
      ...{ userId, teamId, everyone, level, version },
      expiresAt: expiresAt?.toISOString() ?? null,
    }),
  });
}

const RECORDS = { folder: recordsFor(folderSharePolicy), document: recordsFor(documentSharePolicy) };

export async function listShares(caller: Caller, item: Item, { input }: Call<ListQuery>): Promise<Page<ShareItem>> {
  await requireManager(caller, item);
  return RECORDS[item.kind].list(caller, input, columnOf(item));
}

export async function readShare(caller: Caller, item: Item, { params }: Call): Promise<ShareItem> {
  await requireManager(caller, item);
  return RECORDS[item.kind].read(caller, params.shareId ?? "", columnOf(item));
}

export function createShare(caller: Caller, item: Item, { input }: Call<NewShare>): Promise<ShareItem> {
  return write(caller, async (caller) => {
    await requirePermanentManager(caller, item);
    const { userId = null, teamId = null, everyone = false } = input;
    const terms = termsAfter({ level: input.level, expiresAt: null }, input, caller.now);
    const db = scoped(caller).$using(SHARE_POLICIES[item.kind]);
    if (userId) await checkMembers(caller, "userId", [userId]);
    if (teamId && !(await db.team.count({ where: { id: teamId } }))) throw invalid("teamId", "There is no such team.");

    const place = { ...columnOf(item), userId, teamId, everyone };
    await deleteExpired(caller, item);
    if (await db.share.count({ where: place })) {
      throw conflict(`This ${item.kind} is already shared with them. Change that share's level instead.`);
    }
    if ((await db.share.count({ where: columnOf(item) })) >= LIMITS.sharesPerItem) {
      throw conflict(`A ${item.kind} has at most ${LIMITS.sharesPerItem} shares. Share it with a team instead.`);
    }
    const share = await db.share.create({ data: { ...place, ...terms, orgId: caller.orgId } });
    await recordShareChange(caller, "share.create", { after: share });
    return RECORDS[item.kind].written(caller, share);
  });
}

type Terms = Pick<Share, "level" | "expiresAt">;

function termsAfter(before: Terms, { level, expiresAt: given, timeZone }: ShareChanges, now: Date): Terms {
  const expiresAt = given === undefined ? before.expiresAt : given && expiryFrom(given, timeZone, now);
  const after = { level: level ?? before.level, expiresAt: expiresAt || null };
  if (after.level === "manager" && after.expiresAt !== null) {
    throw invalid(
      "expiresAt",
      "A manager's share can't expire, as a manager could give themselves access that doesn't.",
    );
  }
  return after;
}

function givesMore(before: Terms, after: Terms): boolean {
  const endOf = ({ expiresAt }: Terms): number => expiresAt?.getTime() ?? Infinity;
  return rankOf(after.level) > rankOf(before.level) || endOf(after) > endOf(before);
}

/** An expired share grants nothing, and must not block a new one. */
async function deleteExpired(caller: Caller, item: Item): Promise<void> {
  const { share } = scoped(caller).$using(SHARE_POLICIES[item.kind]);
  for (const before of await share.findMany({ where: { ...columnOf(item), expiresAt: { lte: caller.now } } })) {
    await share.delete({ where: { id: before.id } });
    await recordShareChange(caller, "share.lapse", { before });
  }
}

export function updateShare(caller: Caller, item: Item, call: Call<ShareChanges>): Promise<ShareItem> {
  return write(caller, async (caller) => {
    const before = await requireShare(caller, item, call);
    await requirePermanentManager(caller, item);
    const terms = termsAfter(before, call.input, caller.now);
    if (before.userId === caller.id && givesMore(before, terms)) throw escalation(SELF_SHARE);
    const after = await scoped(caller)
      .$using(SHARE_POLICIES[item.kind])
      .share.update({ where: { id: before.id }, data: { ...terms, ...NEXT_VERSION } });
    await recordShareChange(caller, "share.update", { before, after });
    await endLapsedLinks(caller, linksWithin(item));
    return RECORDS[item.kind].written(caller, after);
  });
}

export function deleteShare(caller: Caller, item: Item, call: Call): Promise<void> {
  return write(caller, async (caller) => {
    const before = await requireShare(caller, item, call);
    await scoped(caller)
      .$using(SHARE_POLICIES[item.kind])
      .share.delete({ where: { id: before.id } });
    await recordShareChange(caller, "share.delete", { before });
    await endLapsedLinks(caller, linksWithin(item));
  });
}

/** Call this before a manager deletes an item, to log the shares and links that the database then deletes silently. */
export async function recordSharesEnding(caller: Caller, item: Item): Promise<void> {
  const db = scoped(caller);
  for (const before of await db.share.findMany({ where: columnOf(item) })) {
    await recordShareChange(caller, "share.delete", { before });
  }
  const links = item.kind === "document" ? await db.shareLink.findMany({ where: { documentId: item.id } }) : [];
  for (const link of links) await recordLinkEnd(caller, "link.delete", link);
}

/** The share must belong to the item in the address, so another item's share id can't be swapped in. */
async function requireShare(caller: Caller, item: Item, { params, version }: Call): Promise<Share> {
  await requireManager(caller, item);
  const share = await RECORDS[item.kind].find(caller, params.shareId ?? "", columnOf(item));
  if (share === null) throw missing();
  checkVersion(share.version, version);
  return share;
}
