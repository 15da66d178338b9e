import { shares } from "@/lib/features/shares";
import { route } from "@/lib/guards";

export const GET = route(shares.document.read);
export const PATCH = route(shares.document.update);
export const DELETE = route(shares.document.delete);
