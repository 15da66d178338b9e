import { auth } from "./auth";
import { createGuards } from "./authz-next";
import { type Caller, messagePolicy, roomPolicy } from "./message-policy";
import { prisma } from "./prisma";

async function getCaller(): Promise<Caller> {
  const id = (await auth())?.user?.id;
  return id ? { id } : null;
}

export const { route } = createGuards({ getCaller, prisma, policies: [roomPolicy, messagePolicy] });
