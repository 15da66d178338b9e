import { links } from "@/lib/features/links";
import { route } from "@/lib/http";

export const GET = route(links.list);
export const POST = route(links.create);
