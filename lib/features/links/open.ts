import { withoutTemporaryRoles } from "@/lib/access";
import { isFuture } from "@/lib/base/days";
import { missing } from "@/lib/base/problem";
import { digest } from "@/lib/base/secrets";
import { loadCaller } from "@/lib/callers/load-caller";
import { prisma } from "@/lib/db/prisma";
import { type Context, mayUse } from "@/lib/resources";
import { dbFor } from "@/lib/writes/db";
import { documents } from "../documents";

export interface LinkedDocument {
  readonly organization: string;
  readonly title: string;
  readonly body: string;
}

/**
 * A link has no access of its own. It reads the document as its creator, who must still be a manager. A link that has
 * expired, was revoked or never existed gives the same 404.
 */
export async function openLink({ caller: { now }, params }: Context): Promise<LinkedDocument> {
  const link = await prisma().shareLink.findUnique({
    where: { hash: digest(params.secret ?? "") },
    include: { document: { select: { org: { select: { slug: true } } } } },
  });
  if (link === null || (link.expiresAt !== null && !isFuture(link.expiresAt, now))) throw missing();

  const maker = withoutTemporaryRoles(
    await loadCaller({ kind: "user", id: link.makerId }, link.document.org.slug, now),
  );
  if (!mayUse(maker, documents.read)) throw missing();
  // Only a document's managers may view its links.
  const { document } = await dbFor(maker).shareLink.findUniqueOrThrow({
    where: { id: link.id },
    select: { document: { select: { title: true, body: true } } },
  });
  if (document === null) throw missing();
  return { organization: maker.org.name, ...document };
}
