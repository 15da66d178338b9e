"use server";

import { refresh } from "next/cache";
import { z } from "zod";
import { Role } from "@/lib/generated/prisma/enums";
import { action } from "@/lib/guards";
import { isAdmin } from "@/lib/policies";

export const setRole = action(isAdmin, z.object({ id: z.string(), role: z.enum(Role) }), async ({ db, input }) => {
  await db.user.update({ where: { id: input.id }, data: { role: input.role } });
  refresh();
});
