import { roles } from "@/lib/features/roles";
import { route } from "@/lib/guards";

export const GET = route(roles.read);
export const PATCH = route(roles.update);
export const DELETE = route(roles.delete);
