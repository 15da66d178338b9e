import { invitations } from "@/lib/features/invitations";
import { route } from "@/lib/guards";

export const GET = route(invitations.list);
export const POST = route(invitations.create);
