import { type Caller, articlePolicy } from "./article-policy";
import { auth } from "./auth";
import { createGuards } from "./authz-next";
import { prisma } from "./prisma";

async function getCaller(): Promise<Caller> {
  const id = (await auth())?.user?.id;
  return id ? prisma.user.findUnique({ where: { id }, select: { siteId: true } }) : null;
}

export const { route } = createGuards({ getCaller, prisma, policies: [articlePolicy] });
