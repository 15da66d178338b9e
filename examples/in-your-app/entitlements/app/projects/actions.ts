"use server";

import { z } from "zod";
import { signedIn } from "@/lib/authz-next";
import { action } from "@/lib/guards";

const fields = z.object({ org: z.string(), name: z.string().trim().min(1).max(100) });

export const createProject = action(signedIn, fields, async ({ db, caller, input }) =>
  db.project.create({ data: { orgId: caller.orgId, name: input.name } }),
);
