import { auth } from "./auth";
import { createGuards } from "./authz-next";
import { type Caller, employeePolicy } from "./employee-policy";
import { prisma } from "./prisma";

async function getCaller(): Promise<Caller> {
  const id = (await auth())?.user?.id;
  return id ? prisma.user.findUnique({ where: { id }, select: { id: true, role: true } }) : null;
}

export const { route } = createGuards({ getCaller, prisma, policies: [employeePolicy] });
