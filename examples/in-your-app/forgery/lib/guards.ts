import { auth } from "./auth";
import { createGuards } from "./authz-next";
import { type Caller, notePolicy } from "./note-policy";
import { prisma } from "./prisma";

async function getCaller(): Promise<Caller> {
  const id = (await auth())?.user?.id;
  return id ? { id } : null;
}

export const { route } = createGuards({ getCaller, prisma, policies: [notePolicy] });
