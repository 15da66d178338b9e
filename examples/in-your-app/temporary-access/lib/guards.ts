import { auth } from "./auth";
import { createGuards } from "./authz-next";
import { prisma } from "./prisma";
import { type Caller, requestPolicy } from "./request-policy";

async function getCaller(): Promise<Caller> {
  const id = (await auth())?.user?.id;
  const user = id ? await prisma.user.findUnique({ where: { id }, select: { id: true, role: true } }) : null;
  if (!user) return null;
  // The role lapses by the clock, so no job has to end it.
  const running = await prisma.accessRequest.count({ where: { userId: user.id, until: { gt: new Date() } } });
  return { ...user, isTemporaryAdmin: running > 0 };
}

export const { page, action } = createGuards({ getCaller, prisma, policies: [requestPolicy] });
