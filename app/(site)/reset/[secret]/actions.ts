"use server";

import { users } from "@/lib/features/users";
import { action } from "@/lib/http";

export const resetPassword = action(users.reset, () => ({ goTo: "/sign-in?reset=1" }));
