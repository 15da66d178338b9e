import { auth } from "./auth";
import { createGuards } from "./authz-next";
import { type Caller, mappingPolicy } from "./mapping-policy";
import { prisma } from "./prisma";

async function getCaller(): Promise<Caller> {
  const id = (await auth())?.user?.id;
  if (!id) return null;
  // A session renews itself for as long as it is used, so the groups must lapse by themselves.
  const readAt = { gt: new Date(Date.now() - 8 * 3_600_000) };
  const groups = (await prisma.userGroup.findMany({ where: { userId: id, readAt } })).map(({ group }) => group);
  const mappings = await prisma.groupMapping.findMany({ where: { group: { in: groups } } });
  return { id, roles: mappings.map(({ role }) => role) };
}

export const { page } = createGuards({ getCaller, prisma, policies: [mappingPolicy] });
