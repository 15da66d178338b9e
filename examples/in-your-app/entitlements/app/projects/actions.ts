"use server";

import { z } from "zod";
import { Problem, signedIn } from "@/lib/authz-next";
import { action } from "@/lib/guards";

const fields = z.object({ org: z.string(), name: z.string().trim().min(1).max(100) });

// Count in the transaction that adds one, or two requests could both take the last place.
export const createProject = action(signedIn, fields, async ({ db, caller: { orgId, plan }, input: { name } }) => {
  await db.$transaction(
    async (tx) => {
      await tx.project.create({ data: { orgId, name } });
      const limit = plan === "team" ? 100 : 3;
      if ((await tx.project.count()) > limit) throw new Problem(403, "Your plan has no room left.", { rule: "plan" });
    },
    { isolationLevel: "Serializable" },
  );
});
