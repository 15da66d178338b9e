import { auth } from "./auth";
import { createGuards } from "./authz-next";
import { type Caller, documentPolicy } from "./document-policy";
import { prisma } from "./prisma";

async function getCaller(): Promise<Caller> {
  const id = (await auth())?.user?.id;
  return id ? { id } : null;
}

export const { page } = createGuards({ getCaller, prisma, policies: [documentPolicy] });
