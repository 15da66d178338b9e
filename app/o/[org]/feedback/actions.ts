"use server";

import { feedback } from "@/lib/features/feedback";
import { action } from "@/lib/guards";

export const sendFeedback = action(feedback.create, () => ({ notice: "Thank you. HR will read it." }));
