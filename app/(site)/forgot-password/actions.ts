"use server";

import { ownAccount } from "@/lib/features/own-account";
import { action } from "@/lib/guards";

export const forgotPassword = action(ownAccount.forgot, () => ({
  notice: "If this address has an account, an email is on its way to it.",
}));
