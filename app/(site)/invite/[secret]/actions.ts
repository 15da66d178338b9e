"use server";

import { forgetReturnAddress } from "@/lib/authentication/return-to";
import { signInWith } from "@/lib/authentication/sign-in";
import { orgPath } from "@/lib/base/paths";
import { invitationLinks } from "@/lib/features/invitations";
import { action } from "@/lib/guards";

export const acceptInvitation = action(invitationLinks.accept, async (slug) => {
  await forgetReturnAddress();
  return { goTo: orgPath(slug, "") };
});

export const registerAndAccept = action(invitationLinks.register, async ({ slug, email }, { input }) => {
  await signInWith("credentials", { email, password: input.password });
  return { goTo: orgPath(slug, "") };
});
