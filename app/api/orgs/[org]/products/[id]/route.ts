import { products } from "@/lib/features/products";
import { route } from "@/lib/guards";

export const GET = route(products.read);
export const PATCH = route(products.update);
export const DELETE = route(products.delete);
