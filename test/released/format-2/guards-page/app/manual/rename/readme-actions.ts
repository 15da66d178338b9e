// README.md: "Use the kit in your own app"
"use server";

import { z } from "zod";
import { signedIn } from "@/lib/authz-next";
import { action } from "@/lib/guards";

const renameInput = z.object({ id: z.string(), title: z.string().min(1) });

export const renamePost = action(signedIn, renameInput, ({ db, input }) =>
  db.post.update({ where: { id: input.id }, data: { title: input.title } }),
);
