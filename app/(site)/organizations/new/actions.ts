"use server";

import { orgPath } from "@/lib/base/paths";
import { ownAccount } from "@/lib/features/own-account";
import { action } from "@/lib/guards";

export const createOrganization = action(ownAccount.createOrganization, (_, { input }) => ({
  goTo: orgPath(input.slug, ""),
}));
