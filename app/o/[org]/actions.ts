"use server";

import { members } from "@/lib/features/members";
import { action } from "@/lib/guards";

export const leaveOrganization = action(members.leave, () => ({ goTo: "/" }));
