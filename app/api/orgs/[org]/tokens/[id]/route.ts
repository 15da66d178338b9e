import { tokens } from "@/lib/features/tokens";
import { route } from "@/lib/guards";

export const GET = route(tokens.read);
export const DELETE = route(tokens.delete);
