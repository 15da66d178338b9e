import { categories } from "@/lib/features/categories";
import { route } from "@/lib/guards";

export const GET = route(categories.list);
export const POST = route(categories.create);
