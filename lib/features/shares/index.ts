import { LEVELS } from "@/lib/access/levels";
import { isFuture } from "@/lib/base/days";
import { LIMITS } from "@/lib/base/limits";
import { conflict, invalid } from "@/lib/base/problem";
import { escalation } from "@/lib/escalation";
import {
  type Endpoint,
  type Feature,
  type ListQuery,
  type Page,
  byLabel,
  canSome,
  endpoint,
  hasWord,
  members,
  resource,
} from "@/lib/resources";
import { SHARE_LOG } from "@/lib/writes/cascades";
import { checkMembers } from "../people/directory";
import { listAccess } from "./access-list";
import { type ItemKind, columnOf, linksWithin, requireManager, requirePermanentManager } from "./item";
import { SELF_SHARE, documentSharePolicy, folderSharePolicy } from "./policy";
import {
  type AccessList,
  type NewShare,
  type ShareChanges,
  type ShareItem,
  accessList,
  newShare,
  shareChanges,
  shareItem,
} from "./schema";
import { givesMore, termsAfter } from "./terms";

export type ShareEndpoints = Readonly<{
  list: Endpoint<ListQuery, Page<ShareItem>>;
  read: Endpoint<unknown, ShareItem>;
  create: Endpoint<NewShare, ShareItem>;
  update: Endpoint<ShareChanges, ShareItem>;
  delete: Endpoint<unknown, void>;
  access: Endpoint<unknown, AccessList>;
}>;

/** Folders and documents are shared in the same way, each below its own address. */
function sharesOf(kind: ItemKind): ShareEndpoints {
  const policy = kind === "folder" ? folderSharePolicy : documentSharePolicy;
  const path = `${kind}s/[id]/shares`;
  const share = resource(policy, {
    path,
    // A share must belong to the item in the address, so another item's share id can't be swapped in.
    parent: {
      param: "shareId",
      where: async ({ caller, id }) => {
        await requireManager(caller, { kind, id });
        return columnOf({ kind, id });
      },
    },
    item: shareItem,
    label: ({ level }) => level,
    searchIn: (word) => ({
      OR: [
        { member: { user: hasWord(word) } },
        { team: hasWord(word) },
        ...byLabel(word, Object.fromEntries(LEVELS.map((level) => [level, { level }]))),
      ],
    }),
    decidesAccess: {
      ...SHARE_LOG,
      actions: { create: "gives", update: "gives", delete: "takes" },
      event: ({ caller, action, before, after }) =>
        !after && before?.expiresAt && !isFuture(before.expiresAt, caller.now) ? "share.lapse" : `share.${action}`,
      affects: (row) => linksWithin({ kind, id: SHARE_LOG.target(row) }),
    },
  });

  return {
    list: share.list({ summary: `List a ${kind}'s own shares` }),
    read: share.read({ summary: `Read one share of a ${kind}` }),
    create: share.create(
      newShare,
      async ({ db, caller, id, input }) => {
        await requirePermanentManager(caller, { kind, id });
        const { userId = null, teamId = null, everyone = false } = input;
        const terms = termsAfter({ level: input.level, expiresAt: null }, input, caller.now);
        if (userId) await checkMembers(caller, "userId", [userId]);
        if (teamId && !(await db.team.count({ where: { id: teamId } })))
          throw invalid("teamId", "There is no such team.");

        const item = columnOf({ kind, id });
        // An expired share grants nothing, and must not block a new one.
        await db.share.deleteMany({ where: { ...item, expiresAt: { lte: caller.now } } });
        if (await db.share.count({ where: { ...item, userId, teamId, everyone } })) {
          throw conflict(`This ${kind} is already shared with them. Change that share's level instead.`);
        }
        if ((await db.share.count({ where: item })) >= LIMITS.sharesPerItem) {
          throw conflict(`A ${kind} has at most ${LIMITS.sharesPerItem} shares. Share it with a team instead.`);
        }
        return db.share.create({ data: { ...item, userId, teamId, everyone, ...terms, orgId: caller.orgId } });
      },
      { summary: `Share a ${kind} with a person, a team or every member`, entry: members },
    ),
    update: share.update(
      shareChanges,
      ({ db, caller, input, record }) => {
        const terms = termsAfter(record, input, caller.now);
        if (record.userId === caller.id && givesMore(record, terms)) throw escalation(SELF_SHARE);
        return db.share.update({ where: { id: record.id }, data: terms });
      },
      { summary: `Change the level or the expiry of a ${kind}'s share` },
    ),
    delete: share.delete(({ db, record }) => db.share.delete({ where: { id: record.id } }), {
      summary: `Revoke a ${kind}'s share`,
    }),
    access: endpoint(`GET ${kind}s/[id]/access`, {
      summary: `List who has access to a ${kind}, and where that comes from`,
      entry: members,
      recordRule: canSome(policy, "view"),
      sameDataAs: `GET ${path}`,
      output: accessList,
      run: ({ caller, id }) => listAccess(caller, { kind, id }),
    }),
  };
}

export const shares = { folder: sharesOf("folder"), document: sharesOf("document") };

export const sharesFeature: Feature = {
  api: [...Object.values(shares.folder), ...Object.values(shares.document)],
  pages: { "folders/[id]/shares": shares.folder.list, "documents/[id]/shares": shares.document.list },
};
