"use server";

import { explorer } from "@/lib/features/explorer";
import { members } from "@/lib/features/members";
import { action } from "@/lib/guards";

export const updateMember = action(members.update, () => ({ notice: "Saved. It holds from their next request." }));
export const removeMember = action(members.delete, () => ({ goTo: "admin/members" }));
export const viewAsMember = action(members.viewAs, () => ({ goTo: "" }));
export const previewMember = action(explorer.whatIfMember, (data) => ({ data }));
