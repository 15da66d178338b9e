import { explorer } from "@/lib/features/explorer";
import { route } from "@/lib/http";

export const POST = route(explorer.whatIfTeam);
