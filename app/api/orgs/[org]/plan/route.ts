import { orgPlan } from "@/lib/features/plan";
import { route } from "@/lib/guards";

export const GET = route(orgPlan.read);
export const PATCH = route(orgPlan.update);
