import { shares } from "@/lib/features/shares";
import { route } from "@/lib/guards";

export const GET = route(shares.folder.read);
export const PATCH = route(shares.folder.update);
export const DELETE = route(shares.folder.delete);
