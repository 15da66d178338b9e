import { auth } from "./auth";
import { createGuards } from "./authz-next";
import { prisma } from "./prisma";
import { type Caller, reportPolicy } from "./report-policy";

async function getCaller(): Promise<Caller> {
  const id = (await auth())?.user?.id;
  if (!id) return null;
  const held = await prisma.userRole.findMany({ where: { userId: id } });
  return { id, roles: held.map(({ role }) => role) };
}

export const { page } = createGuards({ getCaller, prisma, policies: [reportPolicy] });
