import { authzen } from "@/lib/features/authzen";
import { route } from "@/lib/guard";

export const POST = route(authzen.evaluation);
