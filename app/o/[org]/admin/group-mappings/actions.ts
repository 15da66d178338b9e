"use server";

import { groupMappings } from "@/lib/features/group-mappings";
import { action } from "@/lib/guards";

export const createGroupMapping = action(groupMappings.create, ({ group, role }) => ({
  notice: `People in ${group} now get the ${role} role.`,
}));
export const deleteGroupMapping = action(groupMappings.delete);
