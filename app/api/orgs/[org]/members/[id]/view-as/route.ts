import { members } from "@/lib/features/members";
import { route } from "@/lib/guards";

export const POST = route(members.viewAs);
