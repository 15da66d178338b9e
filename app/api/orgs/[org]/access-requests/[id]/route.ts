import { accessRequests } from "@/lib/features/access-requests";
import { route } from "@/lib/guards";

export const GET = route(accessRequests.read);
export const DELETE = route(accessRequests.delete);
