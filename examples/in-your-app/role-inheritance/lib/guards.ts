import { auth } from "./auth";
import { createGuards } from "./authz-next";
import { prisma } from "./prisma";
import { type Caller, productPolicy } from "./product-policy";

async function getCaller(): Promise<Caller> {
  const id = (await auth())?.user?.id;
  return id ? prisma.user.findUnique({ where: { id }, select: { role: true } }) : null;
}

export const { route } = createGuards({ getCaller, prisma, policies: [productPolicy] });
