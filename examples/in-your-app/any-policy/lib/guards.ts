import { auth } from "./auth";
import { createGuards } from "./authz-next";
import { prisma } from "./prisma";
import { type Caller, reportPolicy } from "./report-policy";

async function getCaller(): Promise<Caller> {
  const id = (await auth())?.user?.id;
  return id ? prisma.user.findUnique({ where: { id }, select: { role: true, department: true } }) : null;
}

export const { page } = createGuards({ getCaller, prisma, policies: [reportPolicy] });
