import { headers } from "next/headers";
import { notFound, redirect } from "next/navigation";
import type { Member } from "./generated/prisma/client";
import { prisma } from "./prisma";
import { userOf } from "./session";

export async function findMember(teamSlug: string): Promise<Member | null> {
  const user = await userOf(await headers());
  if (!user) redirect("/sign-in");
  return prisma.member.findUnique({ where: { teamSlug_userId: { teamSlug, userId: user.id } } });
}

export async function requireMember(teamSlug: string): Promise<Member> {
  return (await findMember(teamSlug)) ?? notFound();
}
