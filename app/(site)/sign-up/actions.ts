"use server";

import { returnAddress } from "@/lib/authentication/return-to";
import { signInWith } from "@/lib/authentication/sign-in";
import { ownAccount } from "@/lib/features/own-account";
import { action } from "@/lib/guards";

export const signUp = action(ownAccount.signUp, async (_, { input: { email, password } }) => {
  const goTo = await returnAddress();
  await signInWith("credentials", { email, password });
  return { goTo };
});
