import { createHash, randomBytes } from "node:crypto";
import { missing } from "./authz-next";
import { createScope } from "./authz-prisma";
import { documentPolicy } from "./document-policy";
import { prisma } from "./prisma";

const scope = createScope({ prisma, policies: [documentPolicy] });
const hashOf = (secret: string): string => createHash("sha256").update(secret).digest("hex");

/** Returns the link's secret, which is not stored. It lasts a week. */
export async function makeLink(makerId: string, documentId: string): Promise<string> {
  await scope({ id: makerId }).document.authorize("share", { id: documentId });
  const secret = randomBytes(32).toString("base64url");
  const expiresAt = new Date(Date.now() + 7 * 86_400_000);
  await prisma.shareLink.create({ data: { hash: hashOf(secret), documentId, makerId, expiresAt } });
  return secret;
}

/** A link's holder never comes from `getCaller`, where they would count as signed in. */
export async function readShared(secret: string): Promise<{ text: string }> {
  const link = await prisma.shareLink.findUnique({ where: { hash: hashOf(secret), expiresAt: { gt: new Date() } } });
  if (!link) throw missing();
  return scope({ link }).document.findUniqueOrThrow({ where: { id: link.documentId }, select: { text: true } });
}
