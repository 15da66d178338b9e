import { me } from "@/lib/features/me";
import { route } from "@/lib/http";

export const GET = route(me.read);
