import { auth } from "./auth";
import { createGuards } from "./authz-next";
import { type Caller, grantPolicy } from "./grant-policy";
import { prisma } from "./prisma";

async function getCaller(): Promise<Caller> {
  const id = (await auth())?.user?.id;
  if (!id) return null;
  const grants = await prisma.grant.findMany({ where: { userId: id } });
  return { id, permissions: grants.map(({ permission }) => permission) };
}

export const { action } = createGuards({ getCaller, prisma, policies: [grantPolicy] });
