import { invitations } from "@/lib/features/invitations";
import { route } from "@/lib/guards";

export const GET = route(invitations.read);
export const DELETE = route(invitations.delete);
