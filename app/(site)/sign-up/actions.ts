"use server";

import { signInWith } from "@/lib/auth/sign-in";
import { users } from "@/lib/features/users";
import { action } from "@/lib/http";

export const signUp = action(users.signUp, async (_, { input: { email, password } }) => {
  await signInWith("credentials", { email, password });
  return { goTo: "/" };
});
