import { z } from "zod";
import { line } from "@/lib/base/input";
import { itemOf } from "@/lib/endpoints/paging";

export const newCategory = z.strictObject({ name: line(100) });
export const categoryChanges = newCategory.partial();
export const categoryItem = itemOf({ name: z.string(), version: z.number() }, ["update", "delete"]);

export type NewCategory = z.infer<typeof newCategory>;
export type CategoryItem = z.infer<typeof categoryItem>;
