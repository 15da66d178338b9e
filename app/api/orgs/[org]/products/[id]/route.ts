import { products } from "@/lib/features/products";
import { route } from "@/lib/guard";

// #region product-route
export const GET = route(products.read);
export const PATCH = route(products.update);
export const DELETE = route(products.delete);
// #endregion
