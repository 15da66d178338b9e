import { auth } from "./auth";
import { createGuards } from "./authz-next";
import { prisma } from "./prisma";
import { type Caller, productPolicy } from "./product-policy";

async function getCaller(): Promise<Caller> {
  const id = (await auth())?.user?.id;
  return id ? prisma.user.findUnique({ where: { id }, select: { id: true, role: true, category: true } }) : null;
}

export const { action } = createGuards({ getCaller, prisma, policies: [productPolicy] });
