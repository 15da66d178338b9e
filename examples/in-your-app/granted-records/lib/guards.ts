import { auth } from "./auth";
import { createGuards } from "./authz-next";
import { type Caller, ledgerPolicy } from "./ledger-policy";
import { prisma } from "./prisma";

async function getCaller(): Promise<Caller> {
  const id = (await auth())?.user?.id;
  return id ? { id } : null;
}

export const { route } = createGuards({ getCaller, prisma, policies: [ledgerPolicy] });
