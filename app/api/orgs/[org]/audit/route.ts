import { audit } from "@/lib/features/audit";
import { route } from "@/lib/guards";

export const GET = route(audit.list);
