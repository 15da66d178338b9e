"use server";

import { signInForm } from "@/lib/features/own-account/sign-in";
import { action } from "@/lib/guards";

export const signIn = action(signInForm, (goTo) => ({ goTo }));
