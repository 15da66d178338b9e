"use server";

import { verify } from "@node-rs/argon2";
import { cookies } from "next/headers";
import { redirect } from "next/navigation";
import { z } from "zod";
import { prisma } from "@/lib/prisma";

const fields = z.object({ name: z.string(), password: z.string(), next: z.string().startsWith("/teams/").catch("/") });

export async function signIn(form: FormData): Promise<void> {
  const { name, password, next } = fields.parse(Object.fromEntries(form));
  const user = await prisma.user.findUnique({ where: { name } });
  if (!user || !(await verify(user.passwordHash, password))) redirect(`/sign-in?next=${encodeURIComponent(next)}`);
  const session = { token: crypto.randomUUID(), userId: user.id, expiresAt: new Date(Date.now() + 86_400_000) };
  await prisma.session.create({ data: session });
  (await cookies()).set("session", session.token, { httpOnly: true, sameSite: "lax" });
  redirect(next);
}
