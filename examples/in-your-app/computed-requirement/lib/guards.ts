import { auth } from "./auth";
import { createGuards } from "./authz-next";
import { type Caller, orderPolicy, productPolicy } from "./order-policy";
import { prisma } from "./prisma";

async function getCaller(): Promise<Caller> {
  const id = (await auth())?.user?.id;
  const user = id ? await prisma.user.findUnique({ where: { id }, select: { id: true, birthDate: true } }) : null;
  return user && { ...user, now: new Date() };
}

export const { action } = createGuards({ getCaller, prisma, policies: [productPolicy, orderPolicy] });
