import { collection } from "@/lib/endpoints/collection";
import type { Feature } from "@/lib/endpoints/endpoint";
import { categoryPolicy } from "./policy";
import { categoryChanges, categoryItem, newCategory } from "./schema";
import { categoryRecords, createCategory, deleteCategory, updateCategory } from "./service";

const endpoints = collection("categories", categoryPolicy, categoryItem);

export const categories = {
  list: endpoints.list(categoryRecords),
  read: endpoints.read(categoryRecords),
  create: endpoints.create(newCategory, createCategory),
  update: endpoints.update(categoryChanges, updateCategory),
  delete: endpoints.delete(deleteCategory),
};

export const categoriesFeature: Feature = {
  api: Object.values(categories),
  pages: { categories: categories.list, "categories/[id]": categories.read },
  records: [categoryRecords],
};
