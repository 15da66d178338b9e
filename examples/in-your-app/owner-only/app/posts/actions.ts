"use server";

import { z } from "zod";
import { signedIn } from "@/lib/authz-next";
import { action } from "@/lib/guards";

const fields = z.object({ id: z.string(), title: z.string().trim().min(1).max(100) });

// There is no check to forget: `db` applies the policy.
export const renamePost = action(signedIn, fields, async ({ db, input: { id, title } }) =>
  db.post.update({ where: { id }, data: { title } }),
);
