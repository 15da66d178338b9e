import type { ReactNode } from "react";
import { prisma } from "@/lib/prisma";
import { RemoveMember } from "../buttons";

export async function Members({ teamSlug }: { teamSlug: string }): Promise<ReactNode> {
  const members = await prisma.member.findMany({ where: { teamSlug }, include: { user: { select: { name: true } } } });
  return members.map(({ id, user }) => <RemoveMember key={id} id={id} name={user.name} />);
}
