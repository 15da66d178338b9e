import { members } from "@/lib/features/members";
import { route } from "@/lib/guards";

export const GET = route(members.list);
