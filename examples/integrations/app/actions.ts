"use server";

import { z } from "zod";
import { safeAction } from "@/lib/guards";

export const editNote = safeAction
  .inputSchema(z.object({ id: z.string(), text: z.string().min(1) }))
  .action(async ({ ctx: { db }, parsedInput: { id, text } }) => db.note.update({ where: { id }, data: { text } }));
