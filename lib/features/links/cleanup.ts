import type { Prisma } from "@/lib/db";
import type { Item } from "../shares/item";

export { LINK_LABEL, endLapsedLinks, recordLinkEnd } from "@/lib/auth/lost-access";

/** The links to a document, or to any document below a folder. */
export function linksWithin({ kind, id }: Item): Prisma.ShareLinkWhereInput {
  return kind === "document"
    ? { documentId: id }
    : { document: { folder: { ancestors: { some: { ancestorId: id } } } } };
}
