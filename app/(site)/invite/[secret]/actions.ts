"use server";

import { signInWith } from "@/lib/auth/sign-in";
import { orgPath } from "@/lib/base/paths";
import { offers } from "@/lib/features/invitations";
import { action } from "@/lib/http";

export const acceptInvitation = action(offers.accept, (slug) => ({ goTo: orgPath(slug, "") }));

export const registerAndAccept = action(offers.register, async ({ slug, email }, { input }) => {
  await signInWith("credentials", { email, password: input.password });
  return { goTo: orgPath(slug, "") };
});
