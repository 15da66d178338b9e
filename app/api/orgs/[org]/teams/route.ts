import { teams } from "@/lib/features/teams";
import { route } from "@/lib/http";

export const GET = route(teams.list);
export const POST = route(teams.create);
