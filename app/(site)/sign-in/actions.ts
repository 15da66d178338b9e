"use server";

import { signInForm } from "@/lib/features/users/sign-in";
import { action } from "@/lib/http";

export const signIn = action(signInForm, (goTo) => ({ goTo }));
