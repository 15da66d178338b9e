import { stepUp } from "@/lib/features/step-up";
import { route } from "@/lib/guards";

export const GET = route(stepUp.read);
export const POST = route(stepUp.confirm);
export const DELETE = route(stepUp.end);
