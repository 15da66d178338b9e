"use server";

import { z } from "zod";
import { signedIn } from "@/lib/authz-next";
import { action } from "@/lib/guards";

export const grantPermission = action(
  signedIn,
  z.object({ userId: z.string(), permission: z.string() }),
  async ({ db, input }) => db.grant.create({ data: input }),
);
