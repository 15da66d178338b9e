import { auth } from "./auth";
import { createGuards } from "./authz-next";
import { type Caller, logoPolicy } from "./logo-policy";
import { prisma } from "./prisma";

async function getCaller(): Promise<Caller> {
  const id = (await auth())?.user?.id;
  if (!id) return null;
  const memberships = await prisma.membership.findMany({ where: { userId: id } });
  return { orgIds: memberships.map(({ orgId }) => orgId) };
}

export const { route } = createGuards({ getCaller, prisma, policies: [logoPolicy] });
