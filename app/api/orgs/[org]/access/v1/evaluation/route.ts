import { authzen } from "@/lib/features/authzen";
import { route } from "@/lib/guards";

export const POST = route(authzen.evaluation);
