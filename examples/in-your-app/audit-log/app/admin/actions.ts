"use server";

import { z } from "zod";
import { signedIn } from "@/lib/authz-next";
import { action } from "@/lib/guards";

export const setRole = action(
  signedIn,
  z.object({ id: z.string(), role: z.enum(["member", "admin"]) }),
  async ({ db, input }) => {
    await db.user.update({ where: { id: input.id }, data: { role: input.role } });
  },
);
