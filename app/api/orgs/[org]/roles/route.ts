import { roles } from "@/lib/features/roles";
import { route } from "@/lib/guards";

export const GET = route(roles.list);
export const POST = route(roles.create);
