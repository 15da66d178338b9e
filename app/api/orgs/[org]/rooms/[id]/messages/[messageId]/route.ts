import { messages } from "@/lib/features/rooms";
import { route } from "@/lib/guards";

export const GET = route(messages.read);
