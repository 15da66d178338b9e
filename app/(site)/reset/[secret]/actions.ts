"use server";

import { ownAccount } from "@/lib/features/own-account";
import { action } from "@/lib/guards";

export const resetPassword = action(ownAccount.reset, () => ({ goTo: "/sign-in?reset=1" }));
