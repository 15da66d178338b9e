import { teams } from "@/lib/features/teams";
import { route } from "@/lib/guards";

export const GET = route(teams.list);
export const POST = route(teams.create);
