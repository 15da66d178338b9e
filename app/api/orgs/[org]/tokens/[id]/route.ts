import { tokens } from "@/lib/features/tokens";
import { route } from "@/lib/http";

export const GET = route(tokens.read);
export const DELETE = route(tokens.delete);
