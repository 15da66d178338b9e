import { accessRequests } from "@/lib/features/access-requests";
import { route } from "@/lib/http";

export const POST = route(accessRequests.approve);
