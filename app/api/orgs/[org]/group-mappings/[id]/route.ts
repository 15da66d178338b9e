import { groupMappings } from "@/lib/features/group-mappings";
import { route } from "@/lib/guards";

export const GET = route(groupMappings.read);
export const DELETE = route(groupMappings.delete);
