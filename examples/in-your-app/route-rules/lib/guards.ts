import { auth } from "./auth";
import { createGuards } from "./authz-next";
import { prisma } from "./prisma";
import { type Caller, productPolicy } from "./product-policy";

async function getCaller(): Promise<Caller> {
  const id = (await auth())?.user?.id;
  const user = id ? await prisma.user.findUnique({ where: { id } }) : null;
  return user && { role: user.role, rules: await prisma.routeRule.findMany() };
}

export const { route } = createGuards({ getCaller, prisma, policies: [productPolicy] });
