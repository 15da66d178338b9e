"use server";

import { explorer } from "@/lib/features/explorer";
import { roles } from "@/lib/features/roles";
import { action } from "@/lib/guards";

export const createRole = action(roles.create, ({ id }) => ({ goTo: `admin/roles?added=${id}` }));
export const updateRole = action(roles.update, ({ name = "the role" }: { name?: string }) => ({
  notice: `Saved ${name}.`,
}));
export const deleteRole = action(roles.delete, () => ({ goTo: "admin/roles" }));
export const previewRole = action(explorer.whatIfRole, (data) => ({ data }));
