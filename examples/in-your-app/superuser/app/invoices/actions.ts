"use server";

import { z } from "zod";
import { signedIn } from "@/lib/authz-next";
import { action } from "@/lib/guards";

export const deleteInvoice = action(signedIn, z.object({ id: z.string() }), async ({ db, input }) => {
  await db.invoice.delete({ where: input });
});
