import { cookies } from "next/headers";
import { auth } from "./auth";
import { createGuards } from "./authz-next";
import { prisma } from "./prisma";
import { type Caller, ticketPolicy } from "./ticket-policy";

async function getCaller(): Promise<Caller> {
  const find = (id: string): Promise<Caller> =>
    prisma.user.findUnique({ where: { id }, select: { id: true, role: true } });
  const id = (await auth())?.user?.id;
  const user = id ? await find(id) : null;
  // Anyone can set this cookie, so check on each request that the real person may use it.
  const otherId = (await cookies()).get("view-as")?.value;
  const other = otherId && user?.role === "support" ? await find(otherId) : null;
  // An entry rule sees only the viewed user's role, so never take on more than a member's.
  return other?.role === "member" ? { ...other, viewer: user } : user;
}

export const { route } = createGuards({ getCaller, prisma, policies: [ticketPolicy] });
