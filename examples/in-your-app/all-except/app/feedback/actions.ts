"use server";

import { z } from "zod";
import { signedIn } from "@/lib/authz-next";
import { action } from "@/lib/guards";

const fields = z.object({ body: z.string().trim().min(1).max(2000) });

export const sendFeedback = action(signedIn, fields, async ({ db, caller, input }) => {
  await db.feedback.create({ data: { ...input, authorId: caller.id } });
});
