import { me } from "@/lib/features/me";
import { route } from "@/lib/guards";

export const GET = route(me.read);
