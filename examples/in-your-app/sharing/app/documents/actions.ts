"use server";

import { z } from "zod";
import { signedIn } from "@/lib/authz-next";
import { action } from "@/lib/guards";

const fields = z.object({ documentId: z.string(), userId: z.string(), level: z.enum(["viewer", "editor"]) });

export const shareDocument = action(signedIn, fields, async ({ db, input: { level, ...key } }) =>
  db.documentShare.upsert({ where: { documentId_userId: key }, create: { ...key, level }, update: { level } }),
);
