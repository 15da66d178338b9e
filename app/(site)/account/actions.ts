"use server";

import { users } from "@/lib/features/users";
import { action } from "@/lib/http";

export const rename = action(users.rename, () => ({ notice: "Saved." }));
export const changePassword = action(users.changePassword, () => ({
  notice: "Your password is changed, and your other sessions have ended.",
}));
export const endSession = action(users.endSession, () => ({}));
