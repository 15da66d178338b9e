import { members } from "@/lib/features/members";
import { route } from "@/lib/guards";

export const GET = route(members.read);
export const PATCH = route(members.update);
export const DELETE = route(members.delete);
