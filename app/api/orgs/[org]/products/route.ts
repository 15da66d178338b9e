import { products } from "@/lib/features/products";
import { route } from "@/lib/guards";

export const GET = route(products.list);
export const POST = route(products.create);
