import { explorer } from "@/lib/features/explorer";
import { route } from "@/lib/http";

export const GET = route(explorer.whoCan);
