"use server";

import { products } from "@/lib/features/products";
import { action } from "@/lib/guards";

export const createProduct = action(products.create, ({ id }) => ({ goTo: `products/${id}` }));
export const updateProduct = action(products.update, ({ id }) => ({ goTo: `products/${id}` }));
export const deleteProduct = action(products.delete, () => ({ goTo: "products" }));
