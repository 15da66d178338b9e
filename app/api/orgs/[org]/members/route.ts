import { members } from "@/lib/features/members";
import { route } from "@/lib/guard";

export const GET = route(members.list);
