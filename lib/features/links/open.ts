import { withoutTemporaryRoles } from "@/lib/access/temporary";
import { type Caller, resolveCaller } from "@/lib/auth/caller";
import { isFuture } from "@/lib/base/days";
import { missing } from "@/lib/base/problem";
import { digest } from "@/lib/base/secrets";
import { db } from "@/lib/db";
import type { Call } from "@/lib/endpoints/endpoint";
import { passesGate } from "@/lib/endpoints/gate";
import { documents } from "../documents";
import { scoped } from "../scoped";

export interface LinkedDocument {
  readonly organization: string;
  readonly title: string;
  readonly body: string;
}

/**
 * A link has no access of its own. It reads the document as its creator, who must still be a manager. A link that has
 * expired, was revoked or never existed gives the same 404.
 */
export async function openLink({ now }: Caller, { params }: Call): Promise<LinkedDocument> {
  const link = await db().shareLink.findUnique({
    where: { hash: digest(params.secret ?? "") },
    include: { document: { select: { org: { select: { slug: true } } } } },
  });
  if (link === null || (link.expiresAt !== null && !isFuture(link.expiresAt, now))) throw missing();

  const maker = withoutTemporaryRoles(
    await resolveCaller({ kind: "user", id: link.makerId }, link.document.org.slug, now),
  );
  if (!passesGate(maker, documents.read)) throw missing();
  // Only a document's managers may view its links.
  const { document } = await scoped(maker).shareLink.findUniqueOrThrow({
    where: { id: link.id },
    select: { document: { select: { title: true, body: true } } },
  });
  if (document === null) throw missing();
  return { organization: maker.org.name, ...document };
}
