import { messages } from "@/lib/features/rooms";
import { route } from "@/lib/guard";

export const GET = route(messages.stream);
