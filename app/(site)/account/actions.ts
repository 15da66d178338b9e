"use server";

import { ownAccount } from "@/lib/features/own-account";
import { action } from "@/lib/guards";

export const rename = action(ownAccount.rename, () => ({ notice: "Saved." }));
export const changePassword = action(ownAccount.changePassword, (_, { input }) => ({
  notice: `Your password is changed, and your other sessions ${input.endTokens ? "and API tokens " : ""}have ended.`,
}));
export const askToVerify = action(ownAccount.askToVerify, () => ({ notice: "A link is on its way to your address." }));
export const endSession = action(ownAccount.endSession);
