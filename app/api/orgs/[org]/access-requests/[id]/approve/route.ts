import { accessRequests } from "@/lib/features/access-requests";
import { route } from "@/lib/guards";

export const POST = route(accessRequests.approve);
