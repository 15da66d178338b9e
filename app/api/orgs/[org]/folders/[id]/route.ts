import { folders } from "@/lib/features/folders";
import { route } from "@/lib/guards";

export const GET = route(folders.read);
export const PATCH = route(folders.update);
export const DELETE = route(folders.delete);
