import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { requireMember } from "@/lib/access";
import { prisma } from "@/lib/prisma";
import { DeleteList, Tick } from "../../buttons";
import { NewTodo } from "../../forms";

interface Props {
  params: Promise<{ team: string; id: string }>;
}

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  const { team, id } = await params;
  const { teamSlug } = await requireMember(decodeURIComponent(team));
  const list = await prisma.list.findUnique({ where: { id, teamSlug } });
  return { title: list?.title };
}

export default async function ListPage({ params }: Props): Promise<ReactNode> {
  const { team, id } = await params;
  const { teamSlug } = await requireMember(decodeURIComponent(team));
  const list = await prisma.list.findUnique({ where: { id, teamSlug }, include: { todos: true } });
  if (!list) notFound();
  return (
    <>
      <h1>{list.title}</h1>
      {list.todos.map((todo) => (
        <Tick key={todo.id} {...todo} />
      ))}
      <NewTodo listId={id} />
      <DeleteList id={id} />
    </>
  );
}
