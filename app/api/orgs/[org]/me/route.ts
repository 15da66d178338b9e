import { me } from "@/lib/features/me";
import { route } from "@/lib/guard";

export const GET = route(me.read);
