"use server";

import { tokens } from "@/lib/features/tokens";
import { action } from "@/lib/guards";

export const createToken = action(tokens.create, ({ id, token }) => ({
  notice: "Copy the token now. It is not shown again.",
  secret: token,
  secretOf: [id],
}));
export const revokeToken = action(tokens.delete);
