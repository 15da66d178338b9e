import { folders } from "@/lib/features/folders";
import { route } from "@/lib/guards";

export const GET = route(folders.list);
export const POST = route(folders.create);
