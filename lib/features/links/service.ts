import { recordAccessChange } from "@/lib/audit/events";
import { type Caller, idOf } from "@/lib/auth/caller";
import { expiryFrom } from "@/lib/base/expiry";
import { LIMITS } from "@/lib/base/limits";
import { ownOrigin } from "@/lib/base/origin";
import { conflict, missing } from "@/lib/base/problem";
import { containsEachWord } from "@/lib/base/search";
import { digest, newSecret } from "@/lib/base/secrets";
import type { Call } from "@/lib/endpoints/endpoint";
import type { ListQuery, Page } from "@/lib/endpoints/paging";
import { write } from "@/lib/endpoints/write";
import { records } from "../records";
import { scoped } from "../scoped";
import { requireManager, requirePermanentManager } from "../shares/item";
import { NAME, nameOf } from "../users/name";
import { LINK_LABEL, recordLinkEnd } from "./cleanup";
import { linkPolicy } from "./policy";
import type { LinkItem, NewLink } from "./schema";

const include = { maker: NAME };

const linkRecords = records(linkPolicy, {
  include,
  search: (text) => ({ maker: containsEachWord(text) }),
  label: ({ maker }) => nameOf(maker),
  show: ({ makerId, maker, expiresAt }) => ({
    makerId,
    makerName: nameOf(maker),
    expiresAt: expiresAt?.toISOString() ?? null,
  }),
});

export async function listLinks(caller: Caller, { id, input }: Call<ListQuery>): Promise<Page<LinkItem>> {
  await requireManager(caller, { kind: "document", id });
  return linkRecords.list(caller, input, { documentId: id });
}

export async function readLink(caller: Caller, { id, params }: Call): Promise<LinkItem> {
  await requireManager(caller, { kind: "document", id });
  return linkRecords.read(caller, params.linkId ?? "", { documentId: id });
}

/** Only a hash of the secret is stored, so the address is in this reply and nowhere else. */
export function createLink(caller: Caller, { id: documentId, input, headers }: Call<NewLink>): Promise<LinkItem> {
  return write(caller, async (caller) => {
    const expiresAt = input.expiresAt ? expiryFrom(input.expiresAt, input.timeZone, caller.now) : null;
    await requirePermanentManager(caller, { kind: "document", id: documentId });
    if ((await scoped(caller).shareLink.count({ where: { documentId } })) >= LIMITS.linksPerDocument) {
      throw conflict(`A document has at most ${LIMITS.linksPerDocument} links. Revoke one first.`);
    }
    const secret = newSecret();
    const data = { expiresAt, documentId, orgId: caller.orgId, makerId: idOf(caller), hash: digest(secret) };
    const link = await scoped(caller).shareLink.create({ data, include });
    const after = { linkId: link.id, expiresAt: link.expiresAt };
    await recordAccessChange(caller, { action: "link.create", target: documentId, label: LINK_LABEL, after });
    return { ...(await linkRecords.written(caller, link)), url: `${ownOrigin(headers)}/shared/${secret}` };
  });
}

export function revokeLink(caller: Caller, { id, params }: Call): Promise<void> {
  return write(caller, async (caller) => {
    await requireManager(caller, { kind: "document", id });
    const link = await linkRecords.find(caller, params.linkId ?? "", { documentId: id });
    if (link === null) throw missing();
    await scoped(caller).shareLink.delete({ where: { id: link.id } });
    await recordLinkEnd(caller, "link.delete", link);
  });
}
