import { feedback } from "@/lib/features/feedback";
import { route } from "@/lib/guards";

export const GET = route(feedback.read);
