import Link from "next/link";
import type { ReactNode } from "react";
import { requireMember } from "@/lib/access";
import { prisma } from "@/lib/prisma";
import { NewList } from "../forms";
import { Members } from "./members";

export default async function TeamPage({ params }: { params: Promise<{ team: string }> }): Promise<ReactNode> {
  const { teamSlug } = await requireMember(decodeURIComponent((await params).team));
  const lists = await prisma.list.findMany({ where: { teamSlug } });
  return (
    <>
      <h1>{teamSlug}</h1>
      {lists.map(({ id, title }) => (
        <Link key={id} href={`/teams/${teamSlug}/${id}`}>
          {title}
        </Link>
      ))}
      <NewList team={teamSlug} />
      <Members teamSlug={teamSlug} />
    </>
  );
}
