"use server";

import { orgPlan } from "@/lib/features/plan";
import { action } from "@/lib/guards";

export const changePlan = action(orgPlan.update, () => ({ notice: "Saved. Nothing was deleted." }));
