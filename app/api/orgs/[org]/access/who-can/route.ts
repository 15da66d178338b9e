import { explorer } from "@/lib/features/explorer";
import { route } from "@/lib/guards";

export const GET = route(explorer.whoCan);
