import { teams } from "@/lib/features/teams";
import { route } from "@/lib/guards";

export const GET = route(teams.read);
export const PATCH = route(teams.update);
export const DELETE = route(teams.delete);
