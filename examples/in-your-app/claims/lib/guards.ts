import { auth } from "./auth";
import { createGuards } from "./authz-next";
import { prisma } from "./prisma";
import { type Caller, roomPolicy } from "./room-policy";

async function getCaller(): Promise<Caller> {
  const id = (await auth())?.user?.id;
  return id ? { claims: await prisma.claim.findMany({ where: { userId: id } }) } : null;
}

export const { route } = createGuards({ getCaller, prisma, policies: [roomPolicy] });
