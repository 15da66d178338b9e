import { routeRules } from "@/lib/features/route-rules";
import { route } from "@/lib/guards";

export const GET = route(routeRules.read);
export const PATCH = route(routeRules.update);
export const DELETE = route(routeRules.delete);
