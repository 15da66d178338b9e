import { feedback } from "@/lib/features/feedback";
import { route } from "@/lib/guard";

export const GET = route(feedback.list);
export const POST = route(feedback.create);
