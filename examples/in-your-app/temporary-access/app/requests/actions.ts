"use server";

import { z } from "zod";
import { signedIn } from "@/lib/authz-next";
import { action } from "@/lib/guards";

export const askForAdmin = action(
  signedIn,
  z.object({ hours: z.coerce.number().int().min(1) }),
  async ({ db, caller, input }) => db.accessRequest.create({ data: { ...input, userId: caller.id } }),
);

export const approveRequest = action(signedIn, z.object({ id: z.string() }), async ({ db, input }) => {
  const { hours } = await db.accessRequest.authorize("approve", input);
  const until = new Date(Date.now() + hours * 3_600_000);
  await db.accessRequest.update({ where: input, data: { until }, action: "approve" });
});
