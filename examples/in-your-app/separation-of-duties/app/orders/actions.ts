"use server";

import { z } from "zod";
import { signedIn } from "@/lib/authz-next";
import { action } from "@/lib/guards";

export const approveOrder = action(signedIn, z.object({ id: z.string() }), async ({ db, input }) =>
  db.order.update({ where: input, data: { approved: true }, action: "approve" }),
);
