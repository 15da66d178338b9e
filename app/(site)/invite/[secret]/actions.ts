"use server";

import { signInWith } from "@/lib/authentication/sign-in";
import { orgPath } from "@/lib/base/paths";
import { invitationLinks } from "@/lib/features/invitations";
import { action } from "@/lib/guards";

export const acceptInvitation = action(invitationLinks.accept, (slug) => ({ goTo: orgPath(slug, "") }));

export const registerAndAccept = action(invitationLinks.register, async ({ slug, email }, { input }) => {
  await signInWith("credentials", { email, password: input.password });
  return { goTo: orgPath(slug, "") };
});
