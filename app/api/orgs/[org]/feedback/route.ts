import { feedback } from "@/lib/features/feedback";
import { route } from "@/lib/http";

export const GET = route(feedback.list);
export const POST = route(feedback.create);
