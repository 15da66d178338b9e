import { rooms } from "@/lib/features/rooms";
import { route } from "@/lib/guards";

export const GET = route(rooms.read);
export const PATCH = route(rooms.update);
export const DELETE = route(rooms.delete);
