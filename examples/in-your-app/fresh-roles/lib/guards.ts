import { auth } from "./auth";
import { createGuards } from "./authz-next";
import { prisma } from "./prisma";
import { type Caller, userPolicy } from "./user-policy";

async function getCaller(): Promise<Caller> {
  // The cookie says only who this is. What they may do is read again for each request.
  const id = (await auth())?.user?.id;
  return id ? prisma.user.findUnique({ where: { id, active: true }, select: { id: true, role: true } }) : null;
}

export const { page } = createGuards({ getCaller, prisma, policies: [userPolicy] });
