import { authzenDiscovery } from "@/lib/features/authzen";
import { route } from "@/lib/guards";

export const GET = route(authzenDiscovery);
