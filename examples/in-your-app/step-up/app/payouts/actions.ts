"use server";

import { z } from "zod";
import { signedIn } from "@/lib/authz-next";
import { action } from "@/lib/guards";

// If the result's `rule` is "step-up", have the form ask for the password and send again.
export const setIban = action(
  signedIn,
  z.object({ id: z.string(), iban: z.string().max(42) }),
  async ({ db, input: { id, iban } }) => db.payout.update({ where: { id }, data: { iban } }),
);
