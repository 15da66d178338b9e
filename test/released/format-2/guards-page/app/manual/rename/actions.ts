// docs/guards.md: "Server actions"
"use server";

import { redirect } from "next/navigation";
import { z } from "zod";
import { signedIn } from "@/lib/authz-next";
import { action } from "@/lib/guards";

const renameInput = z.object({ id: z.string(), title: z.string().min(1) });

export const renamePost = action(signedIn, renameInput, async ({ db, input }) => {
  await db.post.update({ where: { id: input.id }, data: { title: input.title } });
  redirect(`/posts/${input.id}`);
});
