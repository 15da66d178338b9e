import { auth } from "./auth";
import { createGuards } from "./authz-next";
import { prisma } from "./prisma";
import { type Caller, projectPolicy } from "./project-policy";

async function getCaller(): Promise<Caller> {
  const id = (await auth())?.user?.id;
  return id ? { id } : null;
}

export const { route, asSystem } = createGuards({ getCaller, prisma, policies: [projectPolicy] });
