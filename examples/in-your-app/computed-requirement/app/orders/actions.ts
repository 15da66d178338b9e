"use server";

import { z } from "zod";
import { signedIn } from "@/lib/authz-next";
import { action } from "@/lib/guards";

export const placeOrder = action(signedIn, z.object({ productId: z.string() }), async ({ db, caller, input }) =>
  db.order.create({ data: { ...input, buyerId: caller.id } }),
);
