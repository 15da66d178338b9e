import { shares } from "@/lib/features/shares";
import { route } from "@/lib/guards";

export const GET = route(shares.document.list);
export const POST = route(shares.document.create);
