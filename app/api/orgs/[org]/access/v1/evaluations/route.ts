import { authzen } from "@/lib/features/authzen";
import { route } from "@/lib/http";

export const POST = route(authzen.evaluations);
