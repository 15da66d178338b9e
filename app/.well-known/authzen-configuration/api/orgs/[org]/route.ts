import { authzenDiscovery } from "@/lib/features/authzen";
import { route } from "@/lib/guard";

export const GET = route(authzenDiscovery);
