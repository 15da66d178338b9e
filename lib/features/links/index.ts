import { expiryFrom } from "@/lib/base/expiry";
import { LIMITS } from "@/lib/base/limits";
import { ownOrigin } from "@/lib/base/origin";
import { conflict } from "@/lib/base/problem";
import { digest, newSecret } from "@/lib/base/secrets";
import { type Feature, NAME, endpoint, hasWord, isPublic, nameOf, resource } from "@/lib/resources";
import { LINK_LOG } from "@/lib/writes/cascades";
import { requireManager, requirePermanentManager } from "../shares/item";
import { openLink } from "./open";
import { linkPolicy } from "./policy";
import { linkItem, newLink } from "./schema";

const link = resource(linkPolicy, {
  path: "documents/[id]/links",
  parent: {
    param: "linkId",
    where: async ({ caller, id }) => {
      await requireManager(caller, { kind: "document", id });
      return { documentId: id };
    },
  },
  item: linkItem,
  include: { maker: NAME },
  show: ({ id, maker }) => ({ makerName: nameOf(maker), createdAt: timeOfId(id).toISOString() }),
  label: ({ maker }) => nameOf(maker),
  search: ["name", "ending"],
  searchIn: (word) => ({ OR: [hasWord(word), { maker: hasWord(word) }] }),
  decidesAccess: { ...LINK_LOG, actions: { create: "gives", delete: "takes" }, affects: "record" },
});

/** A UUIDv7 starts with the time at which it was made, in milliseconds. */
function timeOfId(id: string): Date {
  return new Date(Number.parseInt(id.replace("-", "").slice(0, 12), 16) || 0);
}

export const links = {
  list: link.list({ summary: "List a document's links" }),
  read: link.read({ summary: "Read one link, without its address" }),
  create: link.create(
    newLink,
    async ({ db, caller, id: documentId, input, headers }) => {
      const expiresAt = input.expiresAt ? expiryFrom(input.expiresAt, input.timeZone, caller.now) : null;
      await requirePermanentManager(caller, { kind: "document", id: documentId });
      if ((await db.shareLink.count({ where: { documentId } })) >= LIMITS.linksPerDocument) {
        throw conflict(`A document has at most ${LIMITS.linksPerDocument} links. Revoke one first.`);
      }
      // Only a hash of the secret and its last characters are stored, so the address is in this reply and nowhere else.
      const secret = newSecret();
      const data = {
        expiresAt,
        documentId,
        orgId: caller.orgId,
        makerId: caller.id,
        hash: digest(secret),
        name: input.name,
        ending: secret.slice(-4),
      };
      return { ...(await db.shareLink.create({ data })), shownOnce: { url: `${ownOrigin(headers)}/shared/${secret}` } };
    },
    { summary: "Make a link that lets anyone read a document" },
  ),
  delete: link.delete(({ db, record }) => db.shareLink.delete({ where: { id: record.id } }), {
    summary: "Revoke a link",
  }),
};

export const linkedDocument = endpoint("GET /shared/[secret]", {
  summary: "Read a document through a link",
  entry: isPublic("the link is the secret"),
  run: openLink,
});

export const linksFeature: Feature = {
  api: Object.values(links),
  pages: { "documents/[id]/links": links.list, "/shared/[secret]": linkedDocument },
};
