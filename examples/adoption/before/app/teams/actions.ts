"use server";

import { revalidatePath } from "next/cache";
import { redirect } from "next/navigation";
import { z } from "zod";
import { findMember, requireMember } from "@/lib/access";
import { prisma } from "@/lib/prisma";

export interface FormState {
  error?: string;
}

const text = z.string().trim().min(1).max(200);

export async function createList(teamSlug: string, _previous: FormState, form: FormData): Promise<FormState> {
  if (!(await findMember(teamSlug))) return { error: "You aren't in this team." };
  const title = text.safeParse(form.get("title")).data;
  if (!title) return { error: "Give the list a title." };
  await prisma.list.create({ data: { teamSlug, title, todos: { create: [{ text: "Plan the work" }] } } });
  revalidatePath("/teams", "layout");
  return {};
}

export async function addTodo(form: FormData, listId: string): Promise<boolean> {
  const list = await prisma.list.findUnique({ where: { id: listId } });
  if (!list || !(await findMember(list.teamSlug))) return false;
  await prisma.todo.create({ data: { listId, text: text.parse(form.get("text")) } });
  revalidatePath("/teams", "layout");
  return true;
}

export async function setDone(id: string, done: boolean): Promise<void> {
  const todo = await prisma.todo.findUniqueOrThrow({ where: { id }, include: { list: true } });
  await requireMember(todo.list.teamSlug);
  await prisma.todo.update({ where: { id }, data: { done } });
  revalidatePath("/teams", "layout");
}

export async function deleteList(id: string): Promise<void> {
  const list = await prisma.list.findUniqueOrThrow({ where: { id } });
  if (!(await requireMember(list.teamSlug)).isOwner) throw new Error("Only an owner can delete a list.");
  await prisma.list.delete({ where: { id } });
  redirect(`/teams/${encodeURIComponent(list.teamSlug)}`);
}

export async function removeMember(form: FormData): Promise<void> {
  const member = await prisma.member.findUniqueOrThrow({ where: { id: text.parse(form.get("id")) } });
  if (member.isOwner || !(await requireMember(member.teamSlug)).isOwner) return;
  await prisma.member.delete({ where: { id: member.id } });
  revalidatePath("/teams", "layout");
}
