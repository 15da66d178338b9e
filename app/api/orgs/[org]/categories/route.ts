import { categories } from "@/lib/features/categories";
import { route } from "@/lib/http";

export const GET = route(categories.list);
export const POST = route(categories.create);
