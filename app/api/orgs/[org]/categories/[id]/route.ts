import { categories } from "@/lib/features/categories";
import { route } from "@/lib/guards";

export const GET = route(categories.read);
export const PATCH = route(categories.update);
export const DELETE = route(categories.delete);
