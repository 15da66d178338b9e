import { groupMappings } from "@/lib/features/group-mappings";
import { route } from "@/lib/guards";

export const GET = route(groupMappings.list);
export const POST = route(groupMappings.create);
