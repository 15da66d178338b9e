import { routeRules } from "@/lib/features/route-rules";
import { route } from "@/lib/guards";

export const GET = route(routeRules.list);
export const POST = route(routeRules.create);
