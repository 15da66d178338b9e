import { links } from "@/lib/features/links";
import { route } from "@/lib/guards";

export const GET = route(links.read);
export const DELETE = route(links.delete);
