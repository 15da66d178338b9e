import { explorer } from "@/lib/features/explorer";
import { route } from "@/lib/guards";

export const POST = route(explorer.whatIfTeam);
