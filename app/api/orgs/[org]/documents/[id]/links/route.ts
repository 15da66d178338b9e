import { links } from "@/lib/features/links";
import { route } from "@/lib/guards";

export const GET = route(links.list);
export const POST = route(links.create);
