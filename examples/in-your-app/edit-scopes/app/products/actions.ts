"use server";

import { z } from "zod";
import { signedIn } from "@/lib/authz-next";
import { action } from "@/lib/guards";

const fields = z.object({ id: z.string(), name: z.string().trim().min(1).max(100), category: z.string().max(100) });

export const editProduct = action(signedIn, fields, async ({ db, input: { id, ...data } }) =>
  db.product.update({ where: { id }, data }),
);
