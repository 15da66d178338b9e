import { tokens } from "@/lib/features/tokens";
import { route } from "@/lib/guards";

export const GET = route(tokens.list);
export const POST = route(tokens.create);
