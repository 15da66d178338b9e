"use server";

import { orgPath } from "@/lib/base/paths";
import { users } from "@/lib/features/users";
import { action } from "@/lib/http";

export const createOrganization = action(users.createOrganization, (_, { input }) => ({
  goTo: orgPath(input.slug, ""),
}));
