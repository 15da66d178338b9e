import { audit } from "@/lib/features/audit";
import { route } from "@/lib/guard";

export const GET = route(audit.read);
