import { messages } from "@/lib/features/rooms";
import { route } from "@/lib/http";

export const GET = route(messages.stream);
