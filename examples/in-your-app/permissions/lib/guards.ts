import { auth } from "./auth";
import { createGuards } from "./authz-next";
import { prisma } from "./prisma";
import { type Caller, productPolicy } from "./product-policy";

async function getCaller(): Promise<Caller> {
  const id = (await auth())?.user?.id;
  const user = id ? await prisma.user.findUnique({ where: { id } }) : null;
  if (!user) return null;
  const held = await prisma.rolePermission.findMany({ where: { role: user.role } });
  return { permissions: held.map(({ permission }) => permission) };
}

export const { route } = createGuards({ getCaller, prisma, policies: [productPolicy] });
