import { authzenDiscovery } from "@/lib/features/authzen";
import { route } from "@/lib/http";

export const GET = route(authzenDiscovery);
