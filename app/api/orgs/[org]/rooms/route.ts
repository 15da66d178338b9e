import { rooms } from "@/lib/features/rooms";
import { route } from "@/lib/guards";

export const GET = route(rooms.list);
export const POST = route(rooms.create);
