"use server";

import { categories } from "@/lib/features/categories";
import { action } from "@/lib/guards";

export const createCategory = action(categories.create, ({ name }) => ({ notice: `Added ${name}.` }));
export const updateCategory = action(categories.update, () => ({ notice: "Saved." }));
export const deleteCategory = action(categories.delete, () => ({ goTo: "categories" }));
