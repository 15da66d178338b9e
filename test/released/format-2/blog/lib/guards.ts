import { auth } from "./auth";
import { createGuards } from "./authz-next";
import { type Caller, policies } from "./policies";
import { prisma } from "./prisma";

/** The role is read from the database, never from the cookie, so taking it away works at once. */
async function getCaller(): Promise<Caller | null> {
  const id = (await auth())?.user?.id;
  return id ? prisma.user.findUnique({ where: { id }, select: { id: true, role: true } }) : null;
}

export const { page, action, route, proxy } = createGuards({ getCaller, prisma, policies });
