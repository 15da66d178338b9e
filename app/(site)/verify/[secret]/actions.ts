"use server";

import { ownAccount } from "@/lib/features/own-account";
import { action } from "@/lib/guards";

export const verifyAddress = action(ownAccount.verify, () => ({ goTo: "/account" }));
