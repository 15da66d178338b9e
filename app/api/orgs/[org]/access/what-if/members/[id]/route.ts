import { explorer } from "@/lib/features/explorer";
import { route } from "@/lib/guard";

export const POST = route(explorer.whatIfMember);
