import { documents } from "@/lib/features/documents";
import { route } from "@/lib/guards";

export const GET = route(documents.read);
export const PATCH = route(documents.update);
export const DELETE = route(documents.delete);
