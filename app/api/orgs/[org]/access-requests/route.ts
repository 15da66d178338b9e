import { accessRequests } from "@/lib/features/access-requests";
import { route } from "@/lib/guards";

export const GET = route(accessRequests.list);
export const POST = route(accessRequests.create);
