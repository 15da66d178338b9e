import { prisma } from "./prisma";

export async function userOf(headers: Headers): Promise<{ id: string } | null> {
  const token = /(?:^|; )session=([\w-]+)/.exec(headers.get("cookie") ?? "")?.[1];
  if (!token) return null;
  const session = await prisma.session.findUnique({ where: { token, expiresAt: { gt: new Date() } } });
  return session && { id: session.userId };
}
