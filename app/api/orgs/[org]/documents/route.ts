import { documents } from "@/lib/features/documents";
import { route } from "@/lib/guards";

export const GET = route(documents.list);
export const POST = route(documents.create);
