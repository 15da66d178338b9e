"use server";

import { stepUp } from "@/lib/features/step-up";
import { action } from "@/lib/guards";

export const confirmWithPassword = action(stepUp.confirm);
export const endConfirmation = action(stepUp.end);
