import { audit } from "@/lib/features/audit";
import { route } from "@/lib/http";

export const GET = route(audit.list);
