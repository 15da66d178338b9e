import { groupMappings } from "@/lib/features/group-mappings";
import { route } from "@/lib/http";

export const GET = route(groupMappings.list);
export const POST = route(groupMappings.create);
