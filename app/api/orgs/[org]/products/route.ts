import { products } from "@/lib/features/products";
import { route } from "@/lib/http";

export const GET = route(products.list);
export const POST = route(products.create);
